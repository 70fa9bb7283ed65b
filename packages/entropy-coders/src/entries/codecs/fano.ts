export { fanoCodec as default } from "../../stages/counted-codecs.js";
