export { ppmCodec as default } from "../../modelling/ppm/codec.js";
