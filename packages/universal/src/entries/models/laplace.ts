export { laplaceModel as default } from "../../modelling/counting/definitions.js";
