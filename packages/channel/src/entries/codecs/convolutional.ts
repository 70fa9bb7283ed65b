export { convolutionalCodec as default } from "../../convolutional/codec.js";
