export { gilbertMooreCodec as default } from "../../stages/counted-codecs.js";
