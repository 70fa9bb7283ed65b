export { ppmModel as default } from "../../modelling/ppm/definition.js";
