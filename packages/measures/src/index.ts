export { type Capacity, capacityRounds, channelCapacity } from "./channels/blahut-arimoto.js";
export {
  bpskCapacity,
  bpskErrorRate,
  type Decisions,
  leastEbN0,
  leastGaussianEbN0,
} from "./channels/bpsk.js";
export { type BurstParameters, burstCapacity } from "./channels/burst.js";
export { binarySymmetricCapacity, symmetricCapacity, zChannelCapacity } from "./channels/closed-forms.js";
export {
  type ConstellationSettings,
  constellationCapacity,
  constellationErrorRate,
  constellationLimit,
} from "./channels/constellation.js";
export {
  bandLimitedCapacity,
  colouredNoiseCapacity,
  gaussianCapacity,
  unlimitedBandCapacity,
  type WaterFilling,
  waterFilling,
} from "./channels/gaussian.js";
export { channelSymmetry, type Symmetry } from "./channels/symmetry.js";
export { additiveComplexity, type Bounds } from "./data/additive.js";
export { type Analysis, Analyzer, type AnalyzerSettings } from "./data/analyzer.js";
export { combinatorialComplexity } from "./data/combinatorial.js";
export { type Compressor, kolmogorovUpperBound, normalizedCompressionDistance } from "./data/compression.js";
export type { EntropyEstimate } from "./data/counts.js";
export { empiricalEntropy } from "./data/empirical-entropy.js";
export type { ProfileWindow } from "./data/entropy-profile.js";
export { lempelZivComplexity, suffixComplexity } from "./data/phrases.js";
export {
  type Density,
  densityDivergence,
  densityMutualInformation,
  differentialEntropy,
  type JointDensity,
} from "./densities/information.js";
export {
  exponentialEntropy,
  gaussianEntropy,
  gaussianProcessEntropy,
  generalizedGaussianEntropy,
  laplaceEntropy,
  uniformEntropy,
} from "./differential-entropy.js";
export { type Distribution, type Matrix, normalize } from "./distribution.js";
export { binaryEntropy, entropy, selfInformation } from "./entropy.js";
export { gaussianVectorEntropy, gaussianVectorRateDistortion } from "./gaussian-vector.js";
export {
  conditionalEntropy,
  conditionalMutualInformation,
  fanoBound,
  jointDistribution,
  jointEntropy,
  kullbackLeiblerDivergence,
  leastErrorProbability,
  mutualInformation,
  pointwiseMutualInformation,
} from "./information.js";
export type { SolverSettings } from "./optimize/maximize.js";
export {
  type RateDistortion,
  type RateDistortionPoint,
  rateDistortion,
  rateDistortionCurve,
  rateDistortionRounds,
} from "./rate-distortion/blahut.js";
export {
  binaryRateDistortion,
  gaussianProcessRateDistortion,
  gaussianRateDistortion,
  type ReverseWaterFilling,
  reverseWaterFilling,
  shannonLowerBound,
} from "./rate-distortion/closed-forms.js";
export { distortionAtRate } from "./rate-distortion/inverse.js";
export { type CodedSource, redundancyBound, type UniversalMethod } from "./redundancy.js";
export { type AvoidingWords, avoidingWords } from "./sources/avoidance.js";
export {
  bernoulliSource,
  blockEntropy,
  type ClosedClass,
  closedClasses,
  markovSource,
  type Source,
  sampleSource,
  wordInformation,
} from "./sources/source.js";
export { type TypicalSet, typicalSet } from "./sources/typical-set.js";
export { autoregressiveSpectrum, correlationSpectrum, type Spectrum } from "./spectrum.js";
