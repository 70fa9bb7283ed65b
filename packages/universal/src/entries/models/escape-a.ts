export { escapeAModel as default } from "../../modelling/counting/definitions.js";
