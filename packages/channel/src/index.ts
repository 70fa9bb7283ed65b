export { type BchCode, type BchSettings, bchCode } from "./bch/bch.js";
export { fromBits, toBits } from "./bits.js";
export type { BlockCode } from "./block/block-code.js";
export { type GolaySettings, golayCode } from "./block/golay.js";
export { type HammingCode, type HammingSettings, hammingCode } from "./block/hamming.js";
export { type RepetitionSettings, repetitionCode } from "./block/repetition.js";
export type { Channel, Damage } from "./channels/channel.js";
export {
  type BurstSettings,
  becChannel,
  bscChannel,
  bsecChannel,
  burstChannel,
} from "./channels/discrete.js";
export { type AwgnSettings, awgnChannel, rayleighChannel } from "./channels/gaussian.js";
export { type MatrixChannel, matrixChannel } from "./channels/matrix.js";
export { type ChannelModel, channelModels } from "./channels/models.js";
export { type Modem, type Modulation, modem } from "./channels/modem.js";
export type { Word } from "./checks.js";
export { type BcjrSettings, bcjr } from "./convolutional/bcjr.js";
export { type Branch, type ConvolutionalCode, convolutionalCode } from "./convolutional/convolutional.js";
export type { Survivors } from "./convolutional/machine-viterbi.js";
export type { ConvolutionalSettings } from "./convolutional/settings.js";
export { type Crc, crc } from "./crc/crc.js";
export type { CrcSettings } from "./crc/parameters.js";
export type { Decoded, DecodeSettings } from "./decoded.js";
export { ErasureCode, type ErasureSettings } from "./erasure-code.js";
export { deinterleave, type InterleaveSettings, interleave } from "./interleave/interleave.js";
export { parseAlist, type SparseMatrix } from "./ldpc/alist.js";
export { type LdpcCode, type LdpcSettings, ldpcCode } from "./ldpc/ldpc.js";
export { type NrLdpcCode, type NrLdpcSettings, nrLdpcCode } from "./ldpc/nr.js";
export { type CodeShape, gilbertBound, hammingBound, isPerfect, singletonBound } from "./linear/bounds.js";
export { Codebook, type DecisionRegions, type Nearest } from "./linear/codebook.js";
export { greedyCode, type RandomCodeSettings, randomCode, randomLinearCode } from "./linear/constructions.js";
export { LinearCode } from "./linear/linear-code.js";
export type { LinearSettings } from "./linear/linear-coder.js";
export type { TieSettings } from "./linear/ties.js";
export { default } from "./plugin.js";
export { type Polarization, type PolarizationSettings, polarize } from "./polar/construction.js";
export { type PolarSettings, polarCode } from "./polar/polar.js";
export { type ReedMullerCode, type ReedMullerSettings, reedMullerCode } from "./polar/reed-muller.js";
export type { ColumnReport } from "./reed-solomon/columns.js";
export type { ReedSolomonSettings } from "./reed-solomon/parameters.js";
export { type ColumnSettings, type DecodedAll, ReedSolomon } from "./reed-solomon/reed-solomon.js";
export type { ReedSolomonSteps } from "./reed-solomon/symbols.js";
export type { SimulatedStage } from "./simulation/links.js";
export { type RunSettings, Simulation, type SimulationSettings } from "./simulation/simulation.js";
export { addTallies, type ErrorRates, errorRates, type Tally } from "./simulation/tally.js";
export type { SoftCode } from "./soft/soft-code.js";
export { type TurboSettings, turboCode } from "./turbo/turbo.js";
