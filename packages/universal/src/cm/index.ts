export { decodeCm, encodeCm } from "./cm.js";
