import { createRandom, type Random } from "@bitloom/core";
import {
  decodeTrellis,
  decodeUniform,
  encodeTrellis,
  encodeUniform,
  entropyConstrainedQuantizer,
  lloydMaxQuantizer,
  squaredDistortion,
} from "@bitloom/lossy";
import { shannonLowerBound } from "@bitloom/measures";
import type { KnownDensity } from "@bitloom/measures/named";
import type { Series } from "../../course/drawings/plot.js";
import { defineLesson } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { openDensity } from "./shared/densities.js";

const SAMPLES = 20_000;
const RATES = [1, 2, 3, 4];

/** Each draws a sample of variance 1. */
const SOURCES: Record<string, (random: Random) => number> = {
  gaussian: (random) => random.gaussian(),
  laplace: (random) => ((1 - 2 * random.below(2)) * Math.log(1 - random.float())) / Math.SQRT2,
  uniform: (random) => Math.sqrt(3) * (2 * random.float() - 1),
};

interface Method extends Pick<Series, "name" | "colour"> {
  readonly how: string;
  reach(rate: number, density: KnownDensity, samples: Float64Array): [bits: number, error: number];
}

function inBytes(encode: typeof encodeUniform, decode: typeof decodeUniform): Method["reach"] {
  return (rate, density, samples) => {
    const bytes = encode(samples, 2 ** (density.entropy - rate));
    return [(8 * bytes.length) / SAMPLES, squaredDistortion(samples, decode(bytes))];
  };
}

const METHODS: readonly Method[] = [
  {
    name: "Lloyd's quantizer",
    colour: "rose",
    how: "Lloyd's quantizer gives every sample the same number of bits.",
    reach: (rate, density) => [rate, lloydMaxQuantizer(density, 2 ** rate).distortion],
  },
  {
    name: "Entropy-constrained",
    colour: "muted",
    how: "With a price on each bit, Lloyd's algorithm finds the best cells for an ideal entropy coder.",
    reach(rate, density) {
      const { entropy, distortion } = entropyConstrainedQuantizer(density, rate);
      return [entropy, distortion];
    },
  },
  {
    name: "Equal cells, range coded",
    colour: "amber",
    how: "Equal cells need no design, and a real range coder writes their numbers.",
    reach: inBytes(encodeUniform, decodeUniform),
  },
  {
    name: "Trellis, range coded",
    colour: "accent",
    how: "A trellis lets Viterbi's algorithm round all the samples together.",
    reach: inBytes(encodeTrellis, decodeTrellis),
  },
];

/** For each method and each rate, the bits that it spends, and how far they are above the bound. */
function measure(source: string): Series["points"][] {
  const { density } = openDensity(source, 1);
  const random = createRandom(1);
  const samples = Float64Array.from({ length: SAMPLES }, () => SOURCES[source](random));
  return METHODS.map(({ reach }, index) =>
    RATES.map((rate) => {
      const [bits, error] = reach(rate, density, samples);
      return { x: bits, y: bits - shannonLowerBound(density.entropy, error), step: index + 1 };
    }),
  );
}

/** The designs take a second, and the slider does not change them. */
const measured = new Map<string, Series["points"][]>();

export default defineLesson({
  intro: [
    "No source with the differential entropy h can be coded with the squared error D in fewer than h − ½ log(2πe D) bits. That is Shannon's lower bound. For a Gaussian it is R(D) itself, and for the others R(D) comes down to it as D shrinks.",
    "The plot shows how many bits each quantizer spends above the bound. Once the cells' numbers are entropy coded, equal cells are about the best, and at high rates lose just 0.2546 bit. To win that back, many samples must be rounded together.",
  ],
  fields: {
    source: {
      kind: "choice",
      label: "Source",
      initial: "gaussian",
      options: [
        ["gaussian", "Gaussian"],
        ["laplace", "Laplace"],
        ["uniform", "Uniform"],
      ],
    },
    rate: { kind: "slider", label: "Compare at about so many bits", initial: "4", min: 1, max: 4 },
  },
  manual: "algorithms/lossy.md#beside-the-bound",
  source: "packages/lossy/src/trellis/search.ts",
  code: `import { createRandom } from "@bitloom/core";
import { decodeTrellis, encodeTrellis, squaredDistortion } from "@bitloom/lossy";
import { gaussianRateDistortion } from "@bitloom/measures";

const random = createRandom(1);
const samples = Float64Array.from({ length: 20_000 }, () => random.gaussian());
const bytes = encodeTrellis(samples, 0.5);
const limit = gaussianRateDistortion(1, squaredDistortion(samples, decodeTrellis(bytes)));
console.log(((8 * bytes.length) / samples.length - limit).toFixed(1)); // 0.1`,

  run(values) {
    const { density } = openDensity(values.source, 1);
    const curves = measured.get(values.source) ?? measure(values.source);
    measured.set(values.source, curves);
    const chosen = curves.map((points) => points[RATES.indexOf(Number(values.rate))]);
    return {
      steps: [
        `The source has the variance 1 and the differential entropy ${formatNumber(density.entropy)}. The line at 0 is Shannon's lower bound.`,
        ...METHODS.map(
          ({ how }, index) =>
            `${how} It spends ${formatNumber(chosen[index].x, 2)} bits, which is ${formatNumber(chosen[index].y, 2)} above the bound for its error.`,
        ),
      ],
      drawing: {
        kind: "plot",
        data: {
          label: "The bits above Shannon's lower bound against the rate, for four quantizers",
          x: { label: "Bits a sample", domain: [0.5, 4.5] },
          y: { label: "Bits above the bound" },
          series: [
            ...METHODS.map(
              ({ name, colour }, index): Series => ({ name, colour, mark: "dotted", points: curves[index] }),
            ),
            {
              name: "Shannon's lower bound",
              colour: "teal",
              mark: "dashed",
              points: [0.5, 4.5].map((x) => ({ x, y: 0 })),
            },
          ],
        },
      },
      ending: {
        text: "At high rates, each 0.1 bit is worth 0.6 dB of error. The two coded figures are real bytes for 20,000 samples. They include the header, and what the coder spends on learning the source.",
        unit: "bits a sample above the bound",
        bars: [
          ...METHODS.map(({ name }, index) => ({ label: name, value: chosen[index].y })),
          { label: "Shannon's lower bound", value: 0, limit: true },
        ],
      },
    };
  },
});
