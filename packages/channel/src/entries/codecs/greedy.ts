export { greedyCodec as default } from "../../linear/codecs.js";
