export { columnsCodec as default } from "../../columns/codec.js";
