export { repCodec as default } from "../../rep/codec.js";
