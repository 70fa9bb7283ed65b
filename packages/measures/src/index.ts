export {
  bpskCapacity,
  bpskErrorRate,
  type Decisions,
  leastEbN0,
  leastGaussianEbN0,
} from "./channels/bpsk.js";
export { empiricalEntropy } from "./data/empirical-entropy.js";
export { type Distribution, type Matrix, normalize } from "./distribution.js";
export { binaryEntropy, entropy, selfInformation } from "./entropy.js";
