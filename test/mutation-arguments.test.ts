// JavaScript checks no types, so each argument of each call is replaced in turn by what a user might pass by mistake.
import * as channel from "@bitloom/channel";
import { BitloomError, createRandom } from "@bitloom/core";
import * as lossy from "@bitloom/lossy";
import * as measures from "@bitloom/measures";
import { expect, test } from "vitest";

const MISTAKES = [undefined, null, 3, Number.NaN, "x", [], [0.5, 0.5], {}, () => 1];

const bytes = Uint8Array.of(1, 0, 1, 1);
const even = [0.5, 0.5];
const rows = [
  [0.75, 0.25],
  [0.25, 0.75],
];
const joint = [
  [0.25, 0.25],
  [0, 0.5],
];
const source = measures.markovSource(rows);
const random = createRandom(1);
const shape = { n: 7, distance: 3 };
const tally = { frames: 9, frameErrors: 1, bitErrors: 2, squaredBitErrors: 4 };
const quantizer = lossy.uniformQuantizer(2, 0, 1);
const codebook = { dimension: 1, codewords: [0, 1] };
const bound = { type: "i16", error: 1 };
const box = { density: () => 1, low: 0, high: 1 };
const white = () => 1;

/** Valid arguments, with the functions that take them. */
const CALLS = [
  [
    [bytes],
    "toBits fromBits lempelZivComplexity suffixComplexity additiveComplexity combinatorialComplexity",
  ],
  [[{}], "hammingCode golayCode repetitionCode ldpcCode convolutionalCode ReedSolomon Analyzer"],
  [[{ p: 0.1 }, random], "bscChannel becChannel burstChannel"],
  [[{ p: 0.1, e: 0.1 }, random], "bsecChannel"],
  [[{}], "bchCode crc polarCode reedMullerCode turboCode nrLdpcCode bcjr"],
  [[{ n: 8, erasure: 0.5 }], "polarize"],
  [["2 1 1 2 1 1 2 1 1 1 2"], "parseAlist"],
  [["qam16"], "modem"],
  [[{ ebN0: 1 }, random], "awgnChannel rayleighChannel"],
  [[{ rows }, random], "matrixChannel"],
  [[], "channelModels"],
  [[{ k: 2, m: 1 }], "ErasureCode"],
  [[bytes, { width: 2 }], "interleave deinterleave"],
  [[shape], "hammingBound gilbertBound singletonBound greedyCode"],
  [[{ ...shape, size: 16 }], "isPerfect"],
  [[["00", "11"], {}], "Codebook"],
  [[{ n: 5, k: 2, seed: 1 }], "randomCode randomLinearCode"],
  [[{ generator: ["11"] }], "LinearCode"],
  [[[], {}], "Simulation"],
  [[tally], "addTallies"],
  [[tally, 4], "errorRates"],

  [[0.5], "selfInformation binaryEntropy zChannelCapacity gaussianCapacity bpskErrorRate leastGaussianEbN0"],
  [[0.5], "exponentialEntropy laplaceEntropy gaussianEntropy"],
  [[0.5, {}], "constellationCapacity constellationErrorRate constellationLimit"],
  [[0.5, "hard"], "bpskCapacity leastEbN0"],
  [[0.5, 2], "fanoBound leastErrorProbability bandLimitedCapacity uniformEntropy generalizedGaussianEntropy"],
  [[0.5, 0.1], "binarySymmetricCapacity binaryRateDistortion gaussianRateDistortion shannonLowerBound"],
  [[even], "entropy normalize bernoulliSource"],
  [
    [even, even],
    "kullbackLeiblerDivergence hammingDistortion absoluteDistortion squaredDistortion signalToNoiseRatio",
  ],
  [[even, 1], "waterFilling reverseWaterFilling encodeUniform lloydMaxQuantizer entropyConstrainedQuantizer"],
  [[[0.5], 1], "autoregressiveSpectrum"],
  [[joint], "jointEntropy conditionalEntropy mutualInformation"],
  [[[joint]], "conditionalMutualInformation"],
  [[even, rows], "jointDistribution"],
  [[rows], "markovSource capacityRounds channelSymmetry symmetricCapacity gaussianVectorEntropy"],
  [[rows, {}], "channelCapacity"],
  [[rows, 1], "gaussianVectorRateDistortion"],
  [[even, rows, 0.3, {}], "rateDistortion"],
  [[even, rows, {}], "rateDistortionCurve"],
  [[even, rows, 1], "rateDistortionRounds"],
  [[{ p: 0.5, length: 2, bad: 0.1, good: 0.1 }], "burstCapacity"],
  [[source, 4], "blockEntropy"],
  [[source, bytes], "wordInformation"],
  [[source, 4, 1], "sampleSource typicalSet"],
  [[white], "gaussianProcessEntropy"],
  [[white, 0.5], "colouredNoiseCapacity gaussianProcessRateDistortion"],
  [[bytes, 1], "empiricalEntropy"],
  [[joint], "pointwiseMutualInformation"],
  [[rows], "closedClasses"],
  [[[1, 0.4]], "correlationSpectrum"],
  [[1, 2], "unlimitedBandCapacity"],
  [[box], "differentialEntropy"],
  [[box, box], "densityDivergence"],
  [[{ density: () => 1, x: box, y: box }], "densityMutualInformation"],
  [[(distortion) => 1 - distortion, [0, 1], 0.5], "distortionAtRate"],
  [["adaptive", { entropy: 1, alphabetSize: 2, length: 9 }], "redundancyBound"],
  [[["11"], "01"], "avoidingWords"],
  [[bytes, [(data) => data]], "kolmogorovUpperBound"],
  [[bytes, bytes, (data) => data], "normalizedCompressionDistance"],

  [[bytes, bound], "encodeWithinError"],
  [[lossy.encodeWithinError(bytes, bound), bound], "decodeWithinError"],
  [[lossy.encodeUniform(even, 1)], "decodeUniform"],
  [[even, 1], "encodeTrellis"],
  [[lossy.encodeTrellis(even, 1)], "decodeTrellis"],
  [[quantizer, even], "measureQuantizer"],
  [[2, 0, 1], "uniformQuantizer"],
  [[bytes, quantizer], "quantize dequantize"],
  [[bytes, codebook], "quantizeVectors dequantizeVectors"],
  [[bytes, { dimension: 1, size: 2 }], "trainCodebook codebookRounds"],
  [[even, quantizer], "lloydRounds"],
].flatMap(([values, names]) => names.split(" ").map((name) => [name, values]));

const { default: _, ...exported } = { ...channel, ...measures, ...lossy };
function call(name, values) {
  const result = /^[A-Z]/.test(name) ? new exported[name](...values) : exported[name](...values);
  return name.endsWith("Rounds") ? result.next().value : result;
}
const hasNaN = (value) =>
  typeof value === "object" && value ? Object.values(value).some(hasNaN) : Number.isNaN(value);

test("every function of the channel, measures and lossy packages is tried", () => {
  expect(CALLS.map(([name]) => name).sort()).toEqual(Object.keys(exported).sort());
});

test.each(CALLS)("%s gives a typed error or a result without NaN", (name, values) => {
  call(name, values);
  const faults = values.flatMap((_, place) =>
    MISTAKES.flatMap((mistake) => {
      const where = `${JSON.stringify(mistake)} as argument ${place + 1}`;
      try {
        return hasNaN(call(name, values.with(place, mistake))) ? [`${where} gives NaN`] : [];
      } catch (error) {
        return error instanceof BitloomError ? [] : [`${where}: ${error}`];
      }
    }),
  );
  expect(faults).toEqual([]);
});

test.each([
  () => new channel.ReedSolomon(8),
  () => new channel.ReedSolomon({ nsym: 8 }),
  () => new channel.ReedSolomon({ parity: 2 }).decode(bytes, [0, 1]),
  () => new channel.Codebook(["00", "11"], 3),
  () => channel.hammingCode({ n: 15 }),
  () => channel.convolutionalCode([0o7, 0o5]),
  () => channel.interleave(bytes, 2),
  () => measures.channelCapacity(rows, 1e-3),
  () => measures.autoregressiveSpectrum(0.9),
  () => measures.wordInformation(source, 101),
])("an argument that would be ignored is refused: %s", (mistake) => {
  expect(mistake).toThrow(BitloomError);
});
