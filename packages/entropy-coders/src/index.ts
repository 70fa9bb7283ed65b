export { RansDecoder, RansEncoder } from "./ans/coder.js";
export { decodeRans, encodeRans } from "./ans/rans.js";
export { decodeTans, encodeTans } from "./ans/tans.js";
export { ArithmeticDecoder, ArithmeticEncoder } from "./arithmetic/coder.js";
export { ExactArithmeticDecoder, ExactArithmeticEncoder, exactArithmeticCode } from "./arithmetic/exact.js";
export { CostMeter, measureInformation } from "./cost-meter.js";
export { Fraction } from "./fraction.js";
export { AdaptiveHuffman } from "./huffman/adaptive.js";
export { canonicalCodewords } from "./huffman/canonical.js";
export { HuffmanDecoder } from "./huffman/decoder.js";
export { decodeHuffman, encodeHuffman } from "./huffman/huffman.js";
export { huffmanLengths } from "./huffman/lengths.js";
export { AdaptiveModel, type AdaptiveModelSettings } from "./models/adaptive.js";
export {
  quantizedDistribution,
  quantizedGaussian,
  quantizedLaplace,
  type Support,
} from "./models/continuous.js";
export { quantizeProbabilities } from "./models/quantize.js";
export { StaticModel } from "./models/static.js";
export { categorical, type Prediction, SuppliedModel } from "./models/supplied.js";
export { default } from "./plugin.js";
export { blockWeights, type MarkovWeights, markovBlockWeights } from "./prefix/blocks.js";
export type { Radix } from "./prefix/digits.js";
export { fanoCode } from "./prefix/fano.js";
export { type Codewords, codeFromWords, type GivenCode } from "./prefix/given-code.js";
export { type HuffmanSettings, huffmanCode } from "./prefix/huffman.js";
export { codeFromLengths, completeLengths, kraftSum } from "./prefix/kraft.js";
export type { CodeSettings, PrefixCode } from "./prefix/prefix-code.js";
export {
  type Ambiguity,
  findAmbiguity,
  isComplete,
  isPrefixFree,
  isSuffixFree,
  isUniquelyDecodable,
} from "./prefix/properties.js";
export { readCodeLevels, readCodeTree, writeCodeLevels, writeCodeTree } from "./prefix/serialise.js";
export { gilbertMooreCode, shannonCode } from "./prefix/shannon.js";
export { type CodeNode, codeTree, completeCode } from "./prefix/tree.js";
export { decodeAdaptiveRange, encodeAdaptiveRange } from "./range/adaptive-bytes.js";
export { BinaryDecoder, BinaryEncoder, type BinarySettings } from "./range/binary.js";
export { RangeDecoder, RangeEncoder } from "./range/coder.js";
export { decodeRange, decodeRangeSymbols, encodeRange } from "./range/range.js";
export { type TunstallCode, type TunstallSettings, tunstallCode } from "./tunstall/code.js";
export type { SymbolOf, Weight, Weights } from "./weights.js";
