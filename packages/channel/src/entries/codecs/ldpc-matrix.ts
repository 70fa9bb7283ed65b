export { matrixLdpcCodec as default } from "../../ldpc/matrix-codec.js";
