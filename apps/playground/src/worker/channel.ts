import {
  addTallies,
  type Channel,
  type ChannelModel,
  channelModels,
  errorRates,
  Simulation,
} from "@bitloom/channel";
import { BadOptionsError, createRandom, type Options, type Random } from "@bitloom/core";
import { baselines } from "@bitloom/measures/named";
import { describeOptions, type Pipeline, resolveOptions } from "@bitloom/registry";
import { plugins } from "../plugins.js";
import { registry } from "../registry.js";
import type { Report } from "./progress.js";

/** A channel whose noise one number sets: a probability, or else decibels. */
export interface ChannelChoice {
  readonly id: string;
  readonly summary: string;
  readonly parameter: string;
  readonly isProbability: boolean;
  readonly hasSoftOutput: boolean;
}

interface Link {
  readonly code: string;
  readonly channel: string;
}

export function listChannels(): ChannelChoice[] {
  return channelModels(...plugins).flatMap((model) => {
    const options = describeOptions(model);
    const { id, summary, parameter } = model;
    if (
      !parameter ||
      Object.entries(options).some(([name, info]) => name !== parameter && info.default === undefined)
    )
      return [];
    return {
      id,
      summary,
      parameter: options[parameter].description ?? parameter,
      isProbability: options[parameter].maximum === 1,
      hasSoftOutput: "decisions" in options,
    };
  });
}

function channelAt(id: string, level: number, soft: boolean): [ChannelModel, Options] {
  const model = channelModels(...plugins).find((candidate) => candidate.id === id);
  if (!model?.parameter) throw new BadOptionsError(`there is no channel "${id}".`);
  const decisions = "decisions" in describeOptions(model) && { decisions: soft ? "soft" : "hard" };
  return [model, resolveOptions(model, { [model.parameter]: level, ...decisions })];
}

function opener(id: string, level: number, soft: boolean): (random: Random, rate: number) => Channel {
  const [model, options] = channelAt(id, level, soft);
  return (random, rate) => model.open(options, random, rate);
}

function resolveCode(code: string): Pipeline {
  const pipeline = registry.resolve(code);
  const [other] = pipeline.source.stages;
  if (other)
    throw new BadOptionsError(`${other.id} is not a channel code. Only those can be sent through here.`);
  return pipeline;
}

export interface Reception {
  readonly bytes: Uint8Array;
  readonly sentBits: number;
  /** The bits that the channel flipped, and those of the message that are wrong in the end. */
  readonly flipped: number;
  readonly wrong: number;
}

/** Sends a message through the channel as it is, and again under the code. */
export async function transmit({
  message,
  code,
  channel,
  level,
  seed,
}: Link & { message: Uint8Array; level: number; seed: number }): Promise<Reception[]> {
  await registry.load(code);
  return ["store", code].map((text) => {
    const pipeline = resolveCode(text);
    const sent = pipeline.encode(message);
    const received = opener(
      channel,
      level,
      false,
    )(createRandom(seed), message.length / sent.length || 1).damage(sent);
    const bytes = pipeline.decode(received.bytes, { bestEffort: true });
    const wrong = bytes.reduce(
      (sum, byte, index) => sum + (byte ^ message[index]).toString(2).replaceAll("0", "").length,
      0,
    );
    return { bytes, sentBits: 8 * sent.length, flipped: received.flipped, wrong };
  });
}

export interface Curves {
  readonly rate: number;
  /** The level of noise past which no code of this rate can be reliable. */
  readonly limit: number | undefined;
  readonly limitName: string;
  readonly points: readonly { readonly coded: boolean; readonly level: number; readonly ber: number }[];
}

const ROUNDS = 6;
const FIRST_ROUND_BITS = 16_000;
const ENOUGH_FRAME_ERRORS = 60;

/** Measures bit error rates, in rounds that each double the bits sent, so that the curves sharpen as one watches. */
export async function errorCurve(
  { code, channel, levels, soft }: Link & { levels: readonly number[]; soft: boolean },
  report: Report<Curves>,
): Promise<Curves> {
  await registry.load(code);
  const [plain, coded] = ["store", code].map((text) => new Simulation(resolveCode(text).stages));
  const runs = [plain, coded].flatMap((simulation) =>
    levels.map((level) => ({ simulation, level, tally: addTallies() })),
  );
  const { limit, limitName } = baselines(...channelAt(channel, levels[0], soft), coded.rate);
  const curves = (): Curves => ({
    rate: coded.rate,
    limit,
    limitName,
    points: runs
      .filter(({ tally }) => tally.bitErrors > 0)
      .map(({ simulation, level, tally }) => ({
        coded: simulation === coded,
        level,
        ber: errorRates(tally, simulation.frameBits).ber,
      })),
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs.filter(({ tally }) => tally.frameErrors < ENOUGH_FRAME_ERRORS)) {
      const { simulation, level, tally } = run;
      const frames =
        simulation.batchFrames *
        Math.ceil((FIRST_ROUND_BITS * 2 ** round) / (simulation.batchFrames * simulation.frameBits));
      run.tally = addTallies(
        tally,
        simulation.run({ channel: opener(channel, level, soft), seed: 1, from: tally.frames, frames }),
      );
    }
    report({ label: "Simulating", done: (round + 1) / ROUNDS, partial: curves() });
  }
  return curves();
}
