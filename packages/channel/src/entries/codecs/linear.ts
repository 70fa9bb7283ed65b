export { linearCodec as default } from "../../linear/codecs.js";
