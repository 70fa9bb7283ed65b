export { decodeWithinError } from "./bounded/decode.js";
export { encodeWithinError } from "./bounded/encode.js";
export type { ErrorBound } from "./bounded/format.js";
export type { NumberType } from "./bounded/number-types.js";
export {
  absoluteDistortion,
  hammingDistortion,
  signalToNoiseRatio,
  squaredDistortion,
} from "./distortion.js";
export { default } from "./plugin.js";
export { decodeUniform, encodeUniform } from "./scalar/entropy-coded.js";
export { entropyConstrainedQuantizer } from "./scalar/entropy-constrained.js";
export type { DesignedQuantizer } from "./scalar/lloyd.js";
export { lloydMaxQuantizer, lloydRounds } from "./scalar/lloyd-max.js";
export { measureQuantizer } from "./scalar/measure.js";
export type { Density, Training } from "./scalar/moments.js";
export { dequantize, quantize, type ScalarQuantizer, uniformQuantizer } from "./scalar/quantizer.js";
export { decodeTrellis, encodeTrellis } from "./trellis/entropy-coded.js";
export { dequantizeVectors, quantizeVectors, type VectorQuantizer } from "./vector/codebook.js";
export { type CodebookSettings, codebookRounds, trainCodebook } from "./vector/train.js";
