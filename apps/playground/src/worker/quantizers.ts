import { createRandom } from "@bitloom/core";
import {
  decodeUniform,
  dequantize,
  dequantizeVectors,
  encodeUniform,
  lloydMaxQuantizer,
  quantize,
  quantizeVectors,
  squaredDistortion,
  trainCodebook,
} from "@bitloom/lossy";
import { gaussianRateDistortion } from "@bitloom/measures";
import type { Report } from "./progress.js";

export interface RatePoint {
  readonly quantizer: string;
  /** Bits a sample, and the mean squared error at a variance of 1. */
  readonly rate: number;
  readonly distortion: number;
}

export interface RateDistortionStudy {
  readonly bound: readonly RatePoint[];
  readonly points: readonly RatePoint[];
}

const SAMPLE_COUNT = 20_000;
const DIMENSION = 2;

/** Runs real quantizers on Gaussian samples. Those that learn are trained on other samples than they are tried on. */
export function tryQuantizers(
  { seed }: { seed: number },
  report: Report<RateDistortionStudy>,
): RateDistortionStudy {
  const { gaussian } = createRandom(seed);
  const [samples, training] = [0, 1].map(() => Float64Array.from({ length: SAMPLE_COUNT }, gaussian));
  const bound = [1, 1e-3].map((distortion) => ({
    quantizer: "R(D)",
    rate: gaussianRateDistortion(1, distortion),
    distortion,
  }));
  const points: RatePoint[] = [];
  const add = (quantizer: string, rate: number, restored: ArrayLike<number>): void => {
    points.push({ quantizer, rate, distortion: squaredDistortion(samples, restored) });
    report({ label: "Quantizing", done: points.length / 15, partial: { bound, points } });
  };
  for (const step of [4, 3, 2.2, 1.5, 1, 0.6, 0.35, 0.2]) {
    const encoded = encodeUniform(samples, step);
    add("uniform, entropy-coded", (8 * encoded.length) / SAMPLE_COUNT, decodeUniform(encoded));
  }
  for (const bits of [1, 2, 3, 4]) {
    const quantizer = lloydMaxQuantizer(training, 2 ** bits);
    add("Lloyd-Max", bits, dequantize(quantize(samples, quantizer), quantizer));
  }
  for (const bits of [1.5, 2.5, 3.5]) {
    const codebook = trainCodebook(training, { dimension: DIMENSION, size: 2 ** (DIMENSION * bits) });
    add("vector, of pairs", bits, dequantizeVectors(quantizeVectors(samples, codebook), codebook));
  }
  return { bound, points };
}
