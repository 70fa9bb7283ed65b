export { cmCodec as default } from "../../cm/codecs.js";
