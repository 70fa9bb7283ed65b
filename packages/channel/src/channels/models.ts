import type { ChannelDefinition, Options, Plugin, Random } from "@bitloom/core";
import * as z from "zod/mini";
import { dependent, option } from "../options.js";
import type { Channel } from "./channel.js";
import { becChannel, bscChannel, bsecChannel, burstChannel } from "./discrete.js";
import { awgnChannel, MAX_DECIBELS, rayleighChannel } from "./gaussian.js";
import { matrixChannel } from "./matrix.js";
import { MODULATIONS } from "./modem.js";
import { withPluginChannels } from "./plugin-channels.js";

/** A kind of channel with its options described, for a text such as `bsc:p=0.001` or for a form. */
export interface ChannelModel extends ChannelDefinition {
  /** @param rate the data bits for each bit sent, on which the noise at an Eb/N0 depends */
  open(options: Options, random: Random, rate?: number): Channel;
}

interface ModelDefinition<Schema extends z.ZodMiniObject> extends Omit<ChannelModel, "open"> {
  readonly options: Schema;
  open(options: z.output<Schema>, random: Random, rate?: number): Channel;
}

function defineChannel<Schema extends z.ZodMiniObject>(model: ModelDefinition<Schema>): ChannelModel {
  return model as unknown as ChannelModel;
}

function probability(description: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(0), z.lte(1), z.describe(description));
}

function parseRows(text: string): number[][] {
  return text.split("/").map((row) =>
    row
      .trim()
      .split(/[\s_]+/)
      .map((entry) => (entry === "" ? Number.NaN : Number(entry))),
  );
}

function gaussianModel(id: string, summary: string, open: typeof awgnChannel): ChannelModel {
  return defineChannel({
    id,
    summary,
    parameter: "ebN0",
    options: z.strictObject({
      ebN0: z.number().check(z.gte(-MAX_DECIBELS), z.lte(MAX_DECIBELS), z.describe("Eb/N0, in dB.")),
      decisions: option(
        z.enum(["soft", "hard"]),
        "soft",
        "Whether the decoder gets the values or only their signs.",
      ),
      modulation: dependent(z.enum(MODULATIONS), "bpsk", "The constellation, with Gray's mapping."),
    }),
    open: (options, random, rate) => open({ ...options, rate }, random),
  });
}

/** The built-in channels, and then those of some plugins. */
export function channelModels(...plugins: readonly Plugin[]): ChannelModel[] {
  return withPluginChannels(builtInModels(), plugins);
}

function builtInModels(): ChannelModel[] {
  return [
    gaussianModel("awgn", "White Gaussian noise.", awgnChannel),
    defineChannel({
      id: "bsc",
      summary: "The binary symmetric channel.",
      parameter: "p",
      options: z.strictObject({ p: probability("The probability that a bit is flipped.") }),
      open: bscChannel,
    }),
    defineChannel({
      id: "bec",
      summary: "The binary erasure channel.",
      parameter: "p",
      options: z.strictObject({ p: probability("The probability that a bit is erased.") }),
      open: becChannel,
    }),
    defineChannel({
      id: "bsec",
      summary: "The binary symmetric channel with erasures.",
      parameter: "p",
      options: z.strictObject({
        p: probability("The probability that a bit is flipped."),
        e: probability("The probability that a bit is erased."),
      }),
      open: bsecChannel,
    }),
    defineChannel({
      id: "burst",
      summary: "The Gilbert-Elliott channel, whose errors come in bursts.",
      parameter: "p",
      options: z.strictObject({
        p: probability("The probability that a burst starts after a bit outside one."),
        length: option(z.number().check(z.gte(1)), 100, "The mean bits in a burst."),
        bad: z._default(probability("The error rate inside a burst."), 0.5),
        good: z._default(probability("The error rate outside bursts."), 0),
      }),
      open: burstChannel,
    }),
    defineChannel({
      id: "matrix",
      summary: "Any discrete memoryless channel, by its transition matrix.",
      options: z.strictObject({
        rows: z.string().check(z.describe("A row for each input, like 1_0/0.1_0.9.")),
      }),
      open: ({ rows }, random) => matrixChannel({ rows: parseRows(rows) }, random),
    }),
    gaussianModel(
      "rayleigh",
      "The noise of awgn, with a fading gain for each symbol that the receiver knows.",
      rayleighChannel,
    ),
  ];
}
