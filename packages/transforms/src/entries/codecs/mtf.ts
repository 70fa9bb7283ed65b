export { moveToFrontCodec as default } from "../../move-to-front/codec.js";
