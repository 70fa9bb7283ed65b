import { checkChoice, checkOptions } from "@bitloom/core";
import { entropy } from "../entropy.js";
import { gaussianTail } from "../error-function.js";
import { checkNumber, checkProbability } from "../parameters.js";
import { gaussQuadrature } from "../quadrature.js";
import type { Decisions } from "./bpsk.js";

const BITS = { bpsk: 1, qpsk: 2, psk8: 3, qam16: 4, qam64: 6, qam256: 8 };

/** A constellation whose points are equally likely, in white Gaussian noise. */
export interface ConstellationSettings {
  /** "bpsk" if absent. */
  readonly modulation?: keyof typeof BITS;
  /** Whether each symbol has a Rayleigh gain of its own, which the receiver knows. */
  readonly fading?: boolean;
  /** With "hard", the decoder is told only the nearest point. */
  readonly decisions?: Decisions;
}

/** A square constellation is two copies of one on a line. 8-PSK is the only round one. */
interface Shape {
  readonly bits: number;
  readonly axes: number;
  readonly size: number;
  readonly round: boolean;
  readonly fading: boolean;
  readonly decisions: Decisions;
}

// The trapezoid rule, on the noise in standard deviations and on the logarithm of the gain's power.
const NOISE_STEP = 0.4;
const NOISE_POINTS = 15;
const GAIN_STEP = 0.5;
const GAIN_RANGE = [-20, 3.5];
const DECIBEL_RANGE = 100;

function shapeOf(settings: ConstellationSettings): Shape {
  const {
    modulation = "bpsk",
    fading = false,
    decisions = "soft",
  } = checkOptions(settings, ["modulation", "fading", "decisions"]);
  const bits = BITS[checkChoice("the modulation", modulation, Object.keys(BITS) as (keyof typeof BITS)[])];
  checkChoice("fading", fading, [true, false]);
  checkChoice("the decisions", decisions, ["soft", "hard"]);
  const axes = 2 - (bits % 2);
  return { bits, axes, size: 2 ** (bits / axes), round: modulation === "psk8", fading, decisions };
}

export function bitsPerSymbol(settings: ConstellationSettings): number {
  return shapeOf(settings).bits;
}

function toRatio(decibels: number): number {
  return 10 ** (Math.max(-3 * DECIBEL_RANGE, Math.min(3 * DECIBEL_RANGE, decibels)) / 10);
}

/** Half of the distance between neighbouring levels, in standard deviations of the noise. */
function halfSpacing({ axes, size }: Shape, esN0: number): number {
  return Math.sqrt((6 * esN0) / (axes * (size * size - 1)));
}

function overNoise(value: (noise: number) => number): number {
  let sum = 0;
  for (let point = -NOISE_POINTS; point <= NOISE_POINTS; point++)
    sum += Math.exp(-((point * NOISE_STEP) ** 2) / 2) * value(point * NOISE_STEP);
  return (sum * NOISE_STEP) / Math.sqrt(2 * Math.PI);
}

/** The mean of -log P(sent point | received value), in bits for each axis. */
function equivocation(shape: Shape, esN0: number): number {
  const { size, round } = shape;
  /** The other points are given by where they lie from the one that was sent. */
  const doubt = (offsets: readonly number[][], along: number, across: number): number =>
    Math.log2(offsets.reduce((sum, [x, y]) => sum + Math.exp(x * (along - x / 2) + y * (across - y / 2)), 0));
  const places = Array.from({ length: size }, (_, place) => place);
  if (round) {
    const radius = Math.sqrt(2 * esN0);
    const offsets = places
      .map((place) => (2 * Math.PI * place) / size)
      .map((angle) => [radius * (Math.cos(angle) - 1), radius * Math.sin(angle)]);
    return overNoise((along) => overNoise((across) => doubt(offsets, along, across)));
  }
  const spacing = 2 * halfSpacing(shape, esN0);
  const rows = places.slice(size / 2).map((sent) => places.map((place) => [spacing * (place - sent), 0]));
  return rows.reduce((sum, offsets) => sum + overNoise((along) => doubt(offsets, along, 0)), 0) / rows.length;
}

/** For each point, the chance that each point is the nearest to what is received. */
function transitions(shape: Shape, esN0: number): number[][] {
  const { size, round, fading } = shape;
  /** The chance of passing, on one side, the boundary after this many other points. For a phase it is Pawula's integral. */
  const beyond = (passed: number): number => {
    if (!round) {
      const distance = (2 * passed + 1) * halfSpacing(shape, esN0);
      const square = distance * distance + 2;
      return fading ? 1 / (square + distance * Math.sqrt(square)) : gaussianTail(distance);
    }
    const angle = ((2 * passed + 1) * Math.PI) / size;
    const exponent = (theta: number): number => (esN0 * Math.sin(angle) ** 2) / Math.sin(theta) ** 2;
    const density = (theta: number): number =>
      fading ? 1 / (1 + exponent(theta)) : Math.exp(-exponent(theta));
    return gaussQuadrature(density, [0, Math.PI - angle], 64) / (2 * Math.PI);
  };
  const tails = Array.from({ length: round ? size / 2 : size }, (_, passed) => beyond(passed));
  const places = Array.from({ length: size }, (_, place) => place);
  return places.map((sent) => {
    const row = places.map((place) => {
      const apart = Math.abs(place - sent);
      const steps = round ? Math.min(apart, size - apart) : apart;
      if (steps === 0) return 0;
      if (round && steps === size / 2) return 2 * tails[steps - 1];
      const outermost = !round && (place === 0 || place === size - 1);
      return Math.max(0, tails[steps - 1] - (outermost ? 0 : tails[steps]));
    });
    return row.with(sent, 1 - row.reduce((sum, chance) => sum + chance));
  });
}

function capacityOf(shape: Shape, esN0: number): number {
  const { bits, axes, size, fading, decisions } = shape;
  let lost = 0;
  if (decisions === "hard") {
    const rows = transitions(shape, esN0);
    const received = rows.map((_, place) => rows.reduce((sum, row) => sum + row[place], 0) / size);
    lost = Math.log2(size) - entropy(received) + rows.reduce((sum, row) => sum + entropy(row), 0) / size;
  } else if (fading) {
    let weights = 0;
    for (let logarithm = GAIN_RANGE[0]; logarithm <= GAIN_RANGE[1]; logarithm += GAIN_STEP) {
      const weight = Math.exp(logarithm - Math.exp(logarithm));
      lost += weight * equivocation(shape, esN0 * Math.exp(logarithm));
      weights += weight;
    }
    lost /= weights;
  } else lost = equivocation(shape, esN0);
  return Math.max(0, Math.min(bits, bits - axes * lost));
}

/**
 * The capacity of a constellation, in bits a symbol, to within about 1e-5. It is that of a decoder of whole symbols.
 * One that is given a soft value for each bit reaches a little less.
 *
 * @param esN0Db the mean energy of a symbol over the noise density, in dB
 */
export function constellationCapacity(esN0Db: number, settings: ConstellationSettings = {}): number {
  checkNumber(esN0Db, "Es/N0");
  return capacityOf(shapeOf(settings), toRatio(esN0Db));
}

/** The bit error rate with no code, with Gray's mapping and decisions for the nearest point. Eb/N0 is in dB. */
export function constellationErrorRate(ebN0Db: number, settings: ConstellationSettings = {}): number {
  checkNumber(ebN0Db, "Eb/N0");
  const shape = shapeOf(settings);
  const flips = (difference: number): number =>
    (difference ^ (difference >> 1)).toString(2).replaceAll("0", "").length;
  const wrong = transitions(shape, shape.bits * toRatio(ebN0Db)).flatMap((row, sent) =>
    row.map((chance, place) => chance * flips(sent ^ place)),
  );
  return wrong.reduce((sum, bits) => sum + bits) / (shape.size * Math.log2(shape.size));
}

/** Below this rate, the capacity would be lost in the error of its integrals. */
const LEAST_RATE = 1e-4;

/**
 * The least Eb/N0, in dB, at which a binary code of this rate can be reliable on a constellation.
 *
 * @example constellationLimit(1 / 2, { modulation: "qam16" }) // 2.11
 */
export function constellationLimit(rate: number, settings: ConstellationSettings = {}): number {
  checkProbability(rate, "the rate of a binary code");
  const shape = shapeOf(settings);
  if (rate === 1) return Infinity;
  const carried = Math.max(rate, LEAST_RATE) * shape.bits;
  let low = -2;
  for (let step = 64; step > 1e-4; step /= 2)
    if (capacityOf(shape, carried * toRatio(low + step)) < carried) low += step;
  return low;
}
