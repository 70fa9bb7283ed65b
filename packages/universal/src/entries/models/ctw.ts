export { ctwModel as default } from "../../modelling/ctw/definition.js";
