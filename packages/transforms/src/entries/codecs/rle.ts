export { runLengthCodec as default } from "../../run-length/codec.js";
