export { randomCodec as default } from "../../linear/codecs.js";
