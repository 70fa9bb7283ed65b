export { enumerativeCodec as default } from "../../modelling/enumerative/codec.js";
