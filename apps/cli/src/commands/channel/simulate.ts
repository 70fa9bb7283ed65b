import { Simulation } from "@bitloom/channel";
import { formatCount, type Options } from "@bitloom/core";
import { formatPipeline } from "@bitloom/registry";
import { type Command, Option } from "commander";
import { examples, threadsOption } from "../../arguments.js";
import { asUsage, say, UsageError } from "../../failure.js";
import { writeOutput } from "../../io/output.js";
import { startProgress } from "../../io/progress.js";
import { loadCodecs, type PluginOptions } from "../../plugins.js";
import { addPlotOptions, type PlotOptions } from "../plot-option.js";
import {
  type ChannelChoice,
  channelOptions,
  chooseChannel,
  describeChannels,
  seedOption,
} from "./channel-option.js";
import {
  countArgument,
  pointsArgument,
  type Shard,
  shardArgument,
  shardFrames,
} from "./simulate-arguments.js";
import { type Format, formatRate, printResults, type Result, toResult } from "./simulate-results.js";
import { SimulationThreads } from "./simulate-threads.js";

interface SimulateOptions extends PluginOptions, PlotOptions, Format {
  readonly pipeline?: string;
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

const DEFAULT_ERRORS = 100;
/** Without --frames, a point that never errs stops after this many data bits. */
const DEFAULT_BITS = 1e9;
/** The steps of a progress bar. */
const STEPS = 1000;

export function define(command: Command): void {
  const measuring = ["pipeline", "channel", "at", "frames", "errors", "frameBits", "seed", "shard"];
  command
    .description("measure the bit and frame error rates of channel codes")
    .option("-p, --pipeline <pipeline>", "the codes, such as rs+interleave+convolutional; store for none")
    .option("--channel <channel>", "the channel, without the parameter that --at sets", "awgn")
    .option("--at <points>", "Eb/N0 in dB, or the channel's p: 3,4,5 or START:STEP:END", pointsArgument)
    .option("--frames <n>", "stop each point after this many frames (default: 1e9 data bits)", countArgument)
    .option(
      "--errors <n>",
      `stop it at this many frame errors (default without --frames: ${DEFAULT_ERRORS})`,
      countArgument,
    )
    .option(
      "--frame-bits <n>",
      "data bits of a frame, for a code with no length of its own (default: 1024)",
      countArgument,
    )
    .addOption(seedOption())
    .option("--shard <i/n>", "run part I of N, and print it as JSON for --merge", shardArgument)
    .addOption(
      new Option("--merge <file...>", "add up the outputs of the shards of a run").conflicts(measuring),
    )
    .addOption(threadsOption())
    .option("--json", "print the results as JSON")
    .addOption(new Option("--csv", "print them as CSV").conflicts("json"));
  addPlotOptions(command, "the results, the uncoded curve and the Shannon limit")
    .option("-q, --quiet", "show no progress")
    .addHelpText("after", describeChannels)
    .addHelpText(
      "after",
      examples(
        "bitloom simulate -p convolutional --channel awgn --at 1:0.5:4 --errors 100 --plot curve.svg",
        "parallel 'bitloom simulate -p golay --at 4,5 --frames 1e6 --shard {}/4 > {}.json' ::: 1 2 3 4",
        "bitloom simulate --merge 1.json 2.json 3.json 4.json",
      ),
    )
    .action(run);
}

async function run(options: SimulateOptions): Promise<void> {
  const { plot, force } = options;
  const results = options.merge
    ? await (await import("./simulate-merge.js")).mergeShards(options.merge)
    : await measure(options);
  await printResults(results, { csv: options.csv, json: options.json || (options.shard && !options.csv) });
  if (plot === undefined) return;
  checkPlottable(results[0].channel);
  const { plotResults } = await import("./simulate-plot.js");
  await writeOutput(plot, [new TextEncoder().encode(await plotResults(results))], { force });
}

function checkPlottable(channel: string): void {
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
      `give the values of ${parameter} with --at, like ${id === "awgn" ? "3,4,5" : "0.01,0.02"}.`,
    );
  }
  return at?.map((value) => channelOptions(choice, value)) ?? [channelOptions(choice)];
}

async function measure(options: SimulateOptions): Promise<Result[]> {
  const { pipeline, seed, shard, frameBits, quiet } = options;
  if (pipeline === undefined)
    throw new UsageError("name the codes with -p, such as -p hamming, or give --merge.");
  if (shard && (options.frames === undefined || options.errors !== undefined)) {
    throw new UsageError(
      "--shard needs --frames and no --errors: a shard cannot know the errors of the others.",
    );
  }
  const { registry, pluginUrls } = await loadCodecs(options);
  const resolved = asUsage(() => registry.resolve(pipeline));
  // The threads and the shards get the pipeline as text, and this refuses options that would not survive that.
  resolved.toStored();
  const choice = await chooseChannel(options.channel);
  const { id, parameter = "" } = choice.model;
  if (options.plot !== undefined) checkPlottable(id);
  const points = choosePoints(choice, options.at);
  const simulation = asUsage(() => new Simulation(resolved.stages, { frameBits }));

  const { [parameter]: _, ...fixed } = points[0];
  const conditions = {
    ...simulation,
    pipeline: resolved.toString(),
    channel: formatPipeline([{ id, options: fixed }]),
    seed,
  };
  const { frames: totalFrames = Math.ceil(DEFAULT_BITS / simulation.frameBits) } = options;
  const { errors = options.frames === undefined ? DEFAULT_ERRORS : Number.POSITIVE_INFINITY } = options;
  const [from, end] = shard ? shardFrames(shard, totalFrames) : [0, totalFrames];
  const part = shard && { shard: shard.index, shards: shard.count, totalFrames };

  const threads = new SimulationThreads(
    simulation,
    { pipeline, frameBits, plugins: pluginUrls },
    options.threads,
  );
  const results: Result[] = [];
  try {
    for (const point of points) {
      const at = Number(point[parameter] ?? 0);
      const label = `point ${results.length + 1} of ${points.length}, at ${at}`;
      const progress = startProgress(label, STEPS, quiet);
      const job = { channel: id, options: point, seed, from, frames: end - from, errors };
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
