export {
  type BurrowsWheeler,
  type BurrowsWheelerOptions,
  burrowsWheeler,
  inverseBurrowsWheeler,
} from "./burrows-wheeler/transform.js";
export { inverseSplitColumns } from "./columns/inverse.js";
export { splitColumns } from "./columns/transform.js";
export { type DeltaOptions, delta, inverseDelta } from "./delta/transform.js";
export { type DistanceCode, distanceCode, inverseDistanceCode } from "./distance/transform.js";
export { type IntervalOptions, intervals, inverseIntervals } from "./interval/transform.js";
export { lcpArray } from "./lcp-array.js";
export { inverseMoveToFront, type MoveToFrontOptions, moveToFront } from "./move-to-front/transform.js";
export { default } from "./plugin.js";
export { inverseRunLength, runLength } from "./run-length/transform.js";
export { inverseShuffle, type ShuffleOptions, shuffle } from "./shuffle/transform.js";
export { suffixArray } from "./suffix-array.js";
