export { staticModel as default } from "../../models/definitions.js";
