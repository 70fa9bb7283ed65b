export { ctwCodec as default } from "../../modelling/ctw/codec.js";
