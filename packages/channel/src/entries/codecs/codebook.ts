export { codebookCodec as default } from "../../linear/codecs.js";
