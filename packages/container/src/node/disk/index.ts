export { diskFolder } from "./folder.js";
