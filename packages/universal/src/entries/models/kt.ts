export { ktModel as default } from "../../modelling/counting/definitions.js";
