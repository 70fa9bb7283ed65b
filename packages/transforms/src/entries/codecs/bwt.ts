export { burrowsWheelerCodec as default } from "../../burrows-wheeler/codec.js";
