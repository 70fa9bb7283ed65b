export { nrLdpcCodec as default } from "../../ldpc/nr-codec.js";
