import { Simulation } from "@bitloom/channel";
import { formatCount, type Options } from "@bitloom/core";
import { formatPipeline } from "@bitloom/registry";
import { asUsage, say, UsageError } from "../../failure.js";
import { startProgress } from "../../io/progress.js";
import type { Codecs, PluginOptions } from "../../plugins.js";
import type { TableOptions } from "../../tables/index.js";
import type { PlotOptions } from "../plot-option.js";
import { type ChannelChoice, channelOptions, chooseChannel } from "./channel-option.js";
import { expandAlists } from "./simulate-alist.js";
import { type Shard, shardFrames } from "./simulate-arguments.js";
import { type Format, formatRate, type Result, toResult } from "./simulate-results.js";
import { SimulationThreads } from "./simulate-threads.js";

export interface SimulateOptions extends PluginOptions, PlotOptions, TableOptions, Format {
  readonly pipeline?: readonly string[];
  readonly target: number;
  readonly channel: string;
  readonly at?: readonly number[];
  readonly frames?: number;
  readonly errors?: number;
  readonly frameBits?: number;
  readonly seed: number;
  readonly shard?: Shard;
  readonly merge?: readonly string[];
  readonly threads: number;
  readonly quiet?: boolean;
}

export const DEFAULT_ERRORS: number = 100;
/** Without --frames, a point that never errs stops after this many data bits. */
const DEFAULT_BITS = 1e9;
/** The steps of a progress bar. */
const STEPS = 1000;

/** Results, with their channel if it is known. */
export interface Outcome {
  readonly results: Result[];
  readonly choice?: ChannelChoice;
}

export function checkPlottable(channel: string): void {
  if (channel.startsWith("matrix"))
    throw new UsageError("a matrix gives one point, so there is no curve to plot.");
}

/** The channel's options at each point. */
function choosePoints(choice: ChannelChoice, at: readonly number[] | undefined): Options[] {
  const { id, parameter } = choice.model;
  const written = Object.keys(choice.given).some((name) => name.toLowerCase() === parameter?.toLowerCase());
  if (at && !parameter) throw new UsageError(`${id} has no parameter for --at to set.`);
  if (at && written) throw new UsageError(`--at sets ${parameter} of ${id}, so leave it out of --channel.`);
  if (!at && parameter && !written) {
    throw new UsageError(
      `give the values of ${parameter} with --at, like ${parameter === "ebN0" ? "3,4,5" : "0.01,0.02"}.`,
    );
  }
  return at?.map((value) => channelOptions(choice, value)) ?? [channelOptions(choice)];
}

/** One pipeline, ready to run. `label` is its name in the results. */
interface Subject {
  readonly text: string;
  readonly label: string;
  readonly simulation: Simulation;
}

export async function measure(
  options: SimulateOptions,
  { registry, plugins, pluginUrls }: Codecs,
): Promise<Outcome> {
  const { pipeline: pipelines = [], shard, frameBits } = options;
  if (pipelines.length === 0)
    throw new UsageError("name the codes with -p, such as -p hamming, or give --merge.");
  if (shard && (options.frames === undefined || options.errors !== undefined)) {
    throw new UsageError(
      "--shard needs --frames and no --errors: a shard cannot know the errors of the others.",
    );
  }
  // Every pipeline is checked before the first is run, and one that is named twice is run once.
  const subjects = new Map<string, Subject>();
  for (const pipeline of pipelines) {
    const { text, abbreviate } = await expandAlists(pipeline, options);
    await registry.load(text);
    const resolved = asUsage(() => registry.resolve(text));
    const label = abbreviate(resolved.toString());
    subjects.set(label, {
      text,
      label,
      simulation: asUsage(() => new Simulation(resolved.stages, { frameBits })),
    });
  }
  const choice = await chooseChannel(options.channel, options, plugins);
  if (options.plot !== undefined) checkPlottable(choice.model.id);
  const points = choosePoints(choice, options.at);
  const results: Result[] = [];
  for (const subject of subjects.values()) {
    const prefix = subjects.size > 1 ? `${subject.label.split(":")[0]}, ` : "";
    results.push(
      ...(await measureCurve(subject, choice, points, { ...options, plugin: pluginUrls }, prefix)),
    );
  }
  return { results, choice };
}

/** @param prefix starts each line of progress */
async function measureCurve(
  { text, label: pipeline, simulation }: Subject,
  { model }: ChannelChoice,
  points: readonly Options[],
  options: SimulateOptions,
  prefix: string,
): Promise<Result[]> {
  const { seed, shard, frameBits, quiet, plugin: plugins = [] } = options;
  const { id, parameter = "" } = model;
  const { [parameter]: _, ...fixed } = points[0];
  const conditions = {
    ...simulation,
    pipeline,
    channel: formatPipeline([{ id, options: fixed }]),
    seed,
  };
  const { frames: totalFrames = Math.ceil(DEFAULT_BITS / simulation.frameBits) } = options;
  const { errors = options.frames === undefined ? DEFAULT_ERRORS : Number.POSITIVE_INFINITY } = options;
  const [from, end] = shard ? shardFrames(shard, totalFrames) : [0, totalFrames];
  const part = shard && { shard: shard.index, shards: shard.count, totalFrames };

  const threads = new SimulationThreads(
    simulation,
    model,
    { pipeline: text, frameBits, plugins, channel: id },
    options.threads,
  );
  const results: Result[] = [];
  try {
    for (const point of points) {
      const at = Number(point[parameter] ?? 0);
      const label = `${prefix}point ${results.length + 1} of ${points.length}, at ${at}`;
      const progress = startProgress(label, STEPS, quiet);
      const job = { options: point, seed, from, frames: end - from, errors };
      const tally = await threads
        .run(job, ({ frames, frameErrors }) =>
          progress.update(STEPS * Math.max(frames / job.frames, frameErrors / errors)),
        )
        .finally(progress.stop);
      const result = toResult(at, [tally], conditions, part);
      results.push(result);
      // In a long run, the finished points should not be lost to Ctrl-C.
      if (!quiet && process.stderr.isTTY && process.uptime() > 5) {
        say(
          `${label}: FER ${formatRate(result.fer)}, BER ${formatRate(result.ber)}, in ${formatCount(result.frames)} frames`,
        );
      }
    }
  } finally {
    await threads.close();
  }
  return results;
}
