export { escapeDModel as default } from "../../modelling/counting/definitions.js";
