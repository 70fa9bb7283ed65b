import { configFor } from "./tools/config.mjs";

export default configFor([]);
