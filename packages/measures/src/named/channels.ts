import type { Options } from "@bitloom/core";
import * as z from "zod/mini";
import { channelCapacity } from "../channels/blahut-arimoto.js";
import { bpskCapacity, type Decisions } from "../channels/bpsk.js";
import { type BurstParameters, burstCapacity } from "../channels/burst.js";
import { binarySymmetricCapacity, zChannelCapacity } from "../channels/closed-forms.js";
import {
  bitsPerSymbol,
  type ConstellationSettings,
  constellationCapacity,
} from "../channels/constellation.js";
import {
  bandLimitedCapacity,
  colouredNoiseCapacity,
  gaussianCapacity,
  unlimitedBandCapacity,
  waterFilling,
} from "../channels/gaussian.js";
import { fanoBound } from "../information.js";
import { autoregressiveSpectrum } from "../spectrum.js";
import { listOption, type Named, numbersOf, positiveOption, probabilityOption } from "./options.js";

/** The capacity of any channel. */
export interface ChannelLimit {
  readonly capacity: number;
  /** The input distribution that reaches it; null where the input is Gaussian. */
  readonly input: readonly number[] | null;
  /** How far above `capacity` the true value may lie. */
  readonly gap?: number;
  /** "bits a use" if absent. */
  readonly unit?: string;
  /** The share of each of some parallel channels. */
  readonly powers?: readonly number[];
}

/** A kind of channel whose capacity is known. */
export interface ChannelKind extends Named {
  /** The option that a plot varies, with the label of its axis and its range. */
  readonly axis: {
    readonly option: string;
    readonly label: string;
    range(options: Options): [number, number];
  };
  /** @param rate the data bits in a channel bit, on which the noise at an Eb/N0 depends */
  solve(options: Options, rate: number): ChannelLimit;
}

const EVEN = [0.5, 0.5];
const alongP = (label: string, most: (options: Options) => number = () => 1): ChannelKind["axis"] => ({
  option: "p",
  label,
  range: (options) => [0, most(options)],
});
const ALONG_POWER: ChannelKind["axis"] = {
  option: "power",
  label: "power",
  range: ({ power }) => [0, 2 * Number(power ?? 5)],
};

function modulated(fading: boolean): Pick<ChannelKind, "axis" | "solve"> {
  return {
    axis: {
      option: "ebN0",
      label: "Eb/N0 (dB)",
      range: ({ ebN0 = 0, modulation = "bpsk" }) => [
        Math.min(-10, Number(ebN0)),
        Math.max(fading || modulation !== "bpsk" ? 24 : 12, Number(ebN0)),
      ],
    },
    solve({ ebN0, decisions, modulation }, rate) {
      const settings = { modulation, decisions, fading } as ConstellationSettings;
      const bits = bitsPerSymbol(settings);
      const esN0 = Number(ebN0) + 10 * Math.log10(rate * bits);
      return {
        capacity:
          bits === 1 && !fading
            ? bpskCapacity(esN0, decisions as Decisions)
            : constellationCapacity(esN0, settings),
        input: Array(2 ** bits).fill(2 ** -bits),
      };
    },
  };
}

/** The capacities of the channels that `noise` and `simulate` have, which define their options. */
const SIMULATED: Readonly<Record<string, Pick<ChannelKind, "axis" | "solve">>> = {
  awgn: modulated(false),
  rayleigh: modulated(true),
  bsc: {
    axis: alongP("probability of a flip"),
    solve: ({ p }) => ({ capacity: binarySymmetricCapacity(Number(p)), input: EVEN }),
  },
  bec: {
    axis: alongP("probability of an erasure"),
    solve: ({ p }) => ({ capacity: binarySymmetricCapacity(0, Number(p)), input: EVEN }),
  },
  bsec: {
    axis: alongP("probability of a flip", ({ e = 0 }) => 1 - Number(e)),
    solve: ({ p, e }) => ({ capacity: binarySymmetricCapacity(Number(p), Number(e)), input: EVEN }),
  },
  burst: {
    axis: alongP("probability that a burst starts", ({ p }) => Math.min(1, 2 * (Number(p) || 0.01))),
    solve: (options) => burstCapacity(options as unknown as BurstParameters),
  },
};

function otherChannels(): ChannelKind[] {
  return [
    {
      id: "z",
      summary: "The Z channel, which may turn a 1 into a 0 but never back.",
      options: z.strictObject({ p: probabilityOption("The probability that a 1 is lost.") }),
      axis: alongP("probability that a 1 is lost"),
      solve: ({ p }) => ({
        capacity: zChannelCapacity(Number(p)),
        input: channelCapacity(
          [
            [1, 0],
            [Number(p), 1 - Number(p)],
          ],
          { tolerance: 1e-12 },
        ).input,
      }),
    },
    {
      id: "symmetric",
      summary: "Many letters, of which a wrong one is any other with equal chance.",
      options: z.strictObject({
        size: z.int().check(z.gte(2), z.lte(65_536), z.describe("The number of letters.")),
        p: probabilityOption("The probability that a letter is wrong."),
      }),
      axis: alongP("probability that a letter is wrong"),
      solve: ({ size, p }) => ({
        capacity: Math.max(0, Math.log2(Number(size)) - fanoBound(Number(p), Number(size))),
        input: Array(Number(size)).fill(1 / Number(size)),
      }),
    },
    {
      id: "gaussian",
      summary: "White Gaussian noise, with any input of limited power.",
      options: z.strictObject({
        snr: z
          .number()
          .check(z.gte(0), z.describe("Signal power over noise power, as a ratio: 100 is 20 dB.")),
        bandwidth: z.optional(positiveOption("The band in Hz, for a capacity in bits a second.")),
      }),
      axis: {
        option: "snr",
        label: "signal-to-noise ratio",
        range: ({ snr }) => [0, 2 * (Number(snr) || 50)],
      },
      solve: ({ snr, bandwidth }) =>
        bandwidth === undefined
          ? { capacity: gaussianCapacity(Number(snr)), input: null }
          : {
              capacity: bandLimitedCapacity(Number(bandwidth), Number(snr)),
              input: null,
              unit: "bits a second",
            },
    },
    {
      id: "wideband",
      summary: "White Gaussian noise, with limited power and no limit on the band.",
      options: z.strictObject({
        power: z.number().check(z.gte(0), z.describe("The power of the input.")),
        noise: z._default(positiveOption("N0, the power of the noise in each hertz."), 1),
      }),
      axis: ALONG_POWER,
      solve: ({ power, noise }) => ({
        capacity: unlimitedBandCapacity(Number(power), Number(noise)),
        input: null,
        unit: "bits a second",
      }),
    },
    {
      id: "parallel",
      summary: "Gaussian channels side by side, which share their power by water-filling.",
      options: z.strictObject({
        noise: listOption("The noise variance of each, like 1_2_4."),
        power: z.number().check(z.gte(0), z.describe("The power of all together.")),
      }),
      axis: ALONG_POWER,
      solve({ noise, power }: Options): ChannelLimit {
        const { capacity, powers } = waterFilling(numbersOf(String(noise)), Number(power));
        return { capacity, input: null, powers };
      },
    },
    {
      id: "coloured",
      summary: "Gaussian noise that follows an autoregression with an innovation of variance 1.",
      options: z.strictObject({
        a: listOption("The coefficients, like 0.9 or 1.6_-0.9."),
        power: z.number().check(z.gte(0), z.describe("The power of the input.")),
      }),
      axis: ALONG_POWER,
      solve: ({ a, power }) => ({
        capacity: colouredNoiseCapacity(autoregressiveSpectrum(numbersOf(String(a))), Number(power)),
        input: null,
      }),
    },
  ];
}

/**
 * Every named channel. The one without `solve` is `matrix`.
 *
 * @param simulated the `channelModels()` of `@bitloom/channel`, which define the options of those that have noise
 */
export function namedChannels(simulated: readonly Named[]): (ChannelKind | Named)[] {
  return [...simulated.map((model) => ({ ...model, ...SIMULATED[model.id] })), ...otherChannels()];
}
