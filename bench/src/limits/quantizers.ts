import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "@bitloom/core";
import {
  decodeTrellis,
  decodeUniform,
  dequantize,
  dequantizeVectors,
  encodeTrellis,
  encodeUniform,
  lloydMaxQuantizer,
  quantize,
  quantizeVectors,
  squaredDistortion,
  trainCodebook,
} from "@bitloom/lossy";
import { gaussianRateDistortion } from "@bitloom/measures";
import { printTable } from "../table.js";

export interface Result {
  readonly quantizer: string;
  /** In bits a sample. */
  readonly rate: number;
  readonly distortion: number;
  /** The bits a sample above the rate-distortion function. */
  readonly gap: number;
}

const COLOURS = {
  "entropy-coded uniform": "#4269d0",
  "vector, 4 dimensions": "#3ca951",
  "Lloyd-Max": "#ff725c",
  "entropy-coded trellis": "#a463f2",
};
const [UNIFORM, VECTOR, LLOYD_MAX, TRELLIS] = Object.keys(COLOURS);

export function gaussianSamples(count: number, seed: number): Float64Array {
  const random = createRandom(seed);
  return new Float64Array(count).map(() => random.gaussian());
}

/** Each quantizer on some samples of a unit Gaussian. Those that learn do so on other samples. */
export function measureQuantizers(samples: Float64Array, training: Float64Array): Result[] {
  const result = (quantizer: string, rate: number, decoded: Float64Array): Result => {
    const distortion = squaredDistortion(samples, decoded);
    return { quantizer, rate, distortion, gap: rate - gaussianRateDistortion(1, distortion) };
  };
  return [
    ...[5, 4, 3, 2.3, 1.6, 1.08, 0.75, 0.52, 0.26, 0.13, 0.065, 0.016, 0.001].map((step) => {
      const encoded = encodeUniform(samples, step);
      return result(UNIFORM, (8 * encoded.length) / samples.length, decodeUniform(encoded));
    }),
    ...[4.2, 2.3, 1.15, 0.55, 0.27, 0.135, 0.067, 0.0163].map((step) => {
      const encoded = encodeTrellis(samples, step);
      return result(TRELLIS, (8 * encoded.length) / samples.length, decodeTrellis(encoded));
    }),
    ...[2, 3, 4, 6, 8, 16, 32].map((levels) => {
      const quantizer = lloydMaxQuantizer(training, levels);
      return result(LLOYD_MAX, Math.log2(levels), dequantize(quantize(samples, quantizer), quantizer));
    }),
    ...[2, 3, 4, 6].map((levels) => {
      const size = levels ** 4;
      const codebook = trainCodebook(training.subarray(0, 4 * Math.max(50_000, 150 * size)), {
        dimension: 4,
        size,
      });
      return result(
        VECTOR,
        Math.log2(levels),
        dequantizeVectors(quantizeVectors(samples, codebook), codebook),
      );
    }),
  ];
}

const decibels = ({ distortion }: Result): number => -10 * Math.log10(distortion);

export function printQuantizers(results: readonly Result[]): void {
  printTable(
    "A million samples of a unit Gaussian",
    ["quantizer", "bits a sample", "mean squared error", "dB", "bits above R(D)"],
    results.map((row) => [
      row.quantizer,
      row.rate.toFixed(3),
      row.distortion.toPrecision(4),
      decibels(row).toFixed(2),
      row.gap.toFixed(4),
    ]),
  );
}

export async function plotQuantizers(results: readonly Result[], folder: string): Promise<void> {
  const { Plot, renderSvg } = await import("../../../apps/cli/src/plot.js");
  const draw = (most: number, y: (result: Result) => number, label: string): string => {
    const shown = results.filter(({ rate }) => rate <= most + 0.05);
    const bound = [0, most].map((rate) => ({
      quantizer: "rate-distortion function",
      rate,
      distortion: 4 ** -rate,
      gap: 0,
    }));
    const colours = { "rate-distortion function": "#1b1e23", ...COLOURS };
    return renderSvg({
      marginLeft: 50,
      marginTop: 30,
      marginBottom: 40,
      x: { label: "bits a sample" },
      y: { label, grid: true, nice: true },
      color: { domain: Object.keys(colours), range: Object.values(colours) },
      marks: [
        Plot.line([...bound, ...shown], { x: "rate", y, stroke: "quantizer", strokeWidth: 2 }),
        Plot.dot(shown, { x: "rate", y, fill: "quantizer" }),
        ...Object.entries(colours).map(([name, fill], row) =>
          Plot.text([name], {
            frameAnchor: "top-left",
            dx: 14,
            dy: 6 + 17 * row,
            fill,
            fontWeight: "bold",
            stroke: "white",
          }),
        ),
      ],
    });
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "quantizers.svg"), draw(4, decibels, "signal-to-noise ratio (dB)"));
  writeFileSync(
    join(folder, "quantizers-gap.svg"),
    draw(6, ({ gap }) => gap, "bits a sample above the bound"),
  );
}
