export { shannonCodec as default } from "../../stages/counted-codecs.js";
