export { type BurrowsWheeler, burrowsWheeler, inverseBurrowsWheeler } from "./burrows-wheeler/transform.js";
export { inverseMoveToFront, moveToFront } from "./move-to-front/transform.js";
export { default } from "./plugin.js";
export { decodeRuns, encodeRuns } from "./run-length/transform.js";
export { suffixArray } from "./suffix-array.js";
