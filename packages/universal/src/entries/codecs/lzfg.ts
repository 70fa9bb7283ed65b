export { lzfgCodec as default } from "../../lempel-ziv/window/lzfg-codec.js";
