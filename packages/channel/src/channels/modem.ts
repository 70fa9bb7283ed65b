import { BadInputError, BadOptionsError, checkChoice } from "@bitloom/core";
import { toSymbols, type Word } from "../checks.js";

export const MODULATIONS = ["bpsk", "qpsk", "psk8", "qam16", "qam64", "qam256"] as const;
/** The name of a constellation. */
export type Modulation = (typeof MODULATIONS)[number];

/** A constellation of mean energy 1, with Gray's mapping. A symbol is two numbers, in phase and in quadrature. */
export interface Modem {
  /** The bits that choose one point. */
  readonly bitsPerSymbol: number;
  /** The symbol for each value of the bits, of which the first is the highest. */
  readonly points: Float32Array;
  /** The points for some bits, which must make whole symbols. */
  modulate(bits: Word): Float32Array;
  /**
   * The exact log-likelihood ratio of each bit, ln(P(0) / P(1)).
   *
   * @param noise N0: the variance of the noise in both dimensions together
   * @param gains what each symbol was multiplied by before the noise; 1 if absent
   */
  demodulate(symbols: ArrayLike<number>, noise: number, gains?: ArrayLike<number>): Float32Array;
}

/** A term this far below the largest of a sum is lost in a float. */
const NEGLIGIBLE = -17;

function bitsOf(modulation: Modulation): number {
  return { bpsk: 1, qpsk: 2, psk8: 3, qam16: 4, qam64: 6, qam256: 8 }[modulation];
}

/** The levels on one axis of QAM, as in 3GPP TS 38.211: the first bit is the sign, and each next one halves the rest. */
function levelsOf(bits: number, axes: number): Float64Array {
  const scale = Math.sqrt(3 / (axes * (4 ** bits - 1)));
  return Float64Array.from({ length: 2 ** bits }, (_, label) => {
    let level = 0;
    for (let bit = 0; bit < bits; bit++) level = (1 - 2 * ((label >> bit) & 1)) * (2 ** bit - level);
    return level * scale;
  });
}

function squarePoints(bits: number, levels: Float64Array): number[] {
  if (bits === 1) return [1, 0, -1, 0];
  // The axes take the bits in turn.
  const everyOther = (label: number): number =>
    (label & 1) | ((label >> 1) & 2) | ((label >> 2) & 4) | ((label >> 3) & 8);
  return Array.from({ length: 2 ** bits }, (_, label) => [
    levels[everyOther(label >> 1)],
    levels[everyOther(label)],
  ]).flat();
}

function circlePoints(): number[] {
  const angleOf = (label: number): number => (Math.PI / 4) * (label ^ (label >> 1) ^ (label >> 2));
  return Array.from({ length: 8 }, (_, label) => [Math.cos(angleOf(label)), Math.sin(angleOf(label))]).flat();
}

/** ln of the sum of e^metric, over the labels that have this value at this bit. */
function logSum(metrics: Float64Array, bit: number, value: number): number {
  let largest = Number.NEGATIVE_INFINITY;
  for (let label = value; label < metrics.length; label = (((label | bit) + 1) & ~bit) | value)
    largest = Math.max(largest, metrics[label]);
  let sum = 0;
  for (let label = value; label < metrics.length; label = (((label | bit) + 1) & ~bit) | value) {
    const lead = metrics[label] - largest;
    if (lead > NEGLIGIBLE) sum += lead === 0 ? 1 : Math.exp(lead);
  }
  return sum === 1 ? largest : largest + Math.log(sum);
}

function writeRatios(metrics: Float64Array, soft: Float32Array, start: number, stride: number): void {
  for (let bit = metrics.length >> 1, place = start; bit > 0; bit >>= 1, place += stride)
    soft[place] = logSum(metrics, bit, 0) - logSum(metrics, bit, bit);
}

/**
 * Maps bits to symbols, and noisy symbols to soft values.
 *
 * @example modem("qpsk").modulate("01") // [0.707, -0.707]
 */
export function modem(modulation: Modulation): Modem {
  const bitsPerSymbol = bitsOf(checkChoice("the modulation", modulation, MODULATIONS));
  const round = modulation === "psk8";
  const axes = Math.min(2, bitsPerSymbol);
  const levels = levelsOf(round ? 1 : bitsPerSymbol / axes, axes);
  const points = Float32Array.from(round ? circlePoints() : squarePoints(bitsPerSymbol, levels));
  const metrics = new Float64Array(round ? 8 : levels.length);
  return {
    bitsPerSymbol,
    points: points.slice(),
    modulate(given) {
      const bits = toSymbols("the bits", given, 2);
      if (bits.length % bitsPerSymbol !== 0)
        throw new BadInputError(
          `${modulation} takes ${bitsPerSymbol} bits a symbol, and ${bits.length} are not whole symbols.`,
        );
      const symbols = new Float32Array((2 * bits.length) / bitsPerSymbol);
      for (let index = 0, bit = 0; index < symbols.length; index += 2) {
        let label = 0;
        for (const end = bit + bitsPerSymbol; bit < end; bit++) label = (label << 1) | bits[bit];
        symbols[index] = points[2 * label];
        symbols[index + 1] = points[2 * label + 1];
      }
      return symbols;
    },
    demodulate(symbols, noise, gains) {
      const count = symbols?.length / 2;
      if (!Number.isInteger(count) || (gains !== undefined && gains?.length !== count))
        throw new BadInputError(
          "there must be two numbers for each symbol, and one gain for each if there are any.",
        );
      if (!(noise > 0 && Number.isFinite(noise)))
        throw new BadOptionsError(`the noise must be a number above 0, not ${noise}.`);
      const soft = new Float32Array(count * bitsPerSymbol);
      for (let symbol = 0; symbol < count; symbol++) {
        const gain = gains ? gains[symbol] : 1;
        const weight = gain / noise;
        if (round) {
          for (let label = 0; label < metrics.length; label++)
            metrics[label] =
              2 *
              weight *
              (symbols[2 * symbol] * points[2 * label] + symbols[2 * symbol + 1] * points[2 * label + 1]);
          writeRatios(metrics, soft, symbol * bitsPerSymbol, 1);
          continue;
        }
        for (let axis = 0; axis < axes; axis++) {
          for (let label = 0; label < metrics.length; label++)
            metrics[label] = weight * levels[label] * (2 * symbols[2 * symbol + axis] - gain * levels[label]);
          writeRatios(metrics, soft, symbol * bitsPerSymbol + axis, axes);
        }
      }
      if (soft.includes(Number.NaN))
        throw new BadInputError("the symbols and the gains must all be finite numbers.");
      return soft;
    },
  };
}
