export { adaptiveModel as default } from "../../models/definitions.js";
