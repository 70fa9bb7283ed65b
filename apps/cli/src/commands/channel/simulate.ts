import { channelModels } from "@bitloom/channel";
import { type Command, Option } from "commander";
import { examples, repeated, threadsOption } from "../../arguments.js";
import { writeOutput } from "../../io/output.js";
import { type Codecs, loadCodecs } from "../../plugins.js";
import { addTableOptions, type TableOptions } from "../../tables/index.js";
import { addPlotOptions } from "../plot-option.js";
import { chooseChannel, describeChannels, seedOption } from "./channel-option.js";
import { countArgument, pointsArgument, shardArgument, targetArgument } from "./simulate-arguments.js";
import {
  checkPlottable,
  DEFAULT_ERRORS,
  measure,
  type Outcome,
  type SimulateOptions,
} from "./simulate-measure.js";
import { printResults } from "./simulate-results.js";

const DEFAULT_TARGET = 0.01;

export function define(command: Command): void {
  const measuring = ["pipeline", "channel", "at", "frames", "errors", "frameBits", "seed", "shard"];
  command
    .description("measure the bit and frame error rates of channel codes")
    .option(
      "-p, --pipeline <pipeline>",
      "the codes, such as rs+interleave+convolutional; store for none; may be repeated",
      repeated,
    )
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
    .option(
      "--target <fer>",
      "the frame error rate at which to give the distance from the limit",
      targetArgument,
      DEFAULT_TARGET,
    )
    .addOption(seedOption())
    .option("--shard <i/n>", "run part I of N, and print it as JSON for --merge", shardArgument)
    .addOption(
      new Option("--merge <file...>", "add up the outputs of the shards of a run").conflicts(measuring),
    )
    .addOption(threadsOption())
    .option("--json", "print the results as JSON")
    .addOption(new Option("--csv", "print them as CSV").conflicts("json"));
  addPlotOptions(addTableOptions(command), "the results, the uncoded curve and the Shannon limit")
    .option("-q, --quiet", "show no progress")
    .addHelpText("after", describeChannels)
    .addHelpText(
      "after",
      examples(
        "bitloom simulate -p convolutional --channel awgn --at 1:0.5:4 --errors 100 --plot curve.svg",
        "bitloom simulate -p polar:n=1024 -p ldpc-nr --channel awgn:modulation=qam16 --at 3:0.5:5 --plot both.svg",
        "bitloom simulate -p ldpc-matrix:alist=code.alist --at 1,2,3",
        "parallel 'bitloom simulate -p golay --at 4,5 --frames 1e6 --shard {}/4 > {}.json' ::: 1 2 3 4",
        "bitloom simulate --merge 1.json 2.json 3.json 4.json",
      ),
    )
    .action(run);
}

async function run(options: SimulateOptions): Promise<void> {
  const { plot, force, shard } = options;
  const codecs = await loadCodecs({ plugin: options.plugin }, channelModels);
  const { results, choice } = await (options.merge
    ? merge(options.merge, options, codecs)
    : measure(options, codecs));
  // A shard has too few of the frames to say where a curve lies.
  const judged =
    choice && !shard
      ? (await import("./simulate-limit.js")).withLimits(results, choice, options.target)
      : results;
  await printResults(
    judged,
    { csv: options.csv, json: options.json || (shard && !options.csv) },
    choice?.model.parameter,
  );
  if (plot === undefined) return;
  checkPlottable(results[0].channel);
  const { plotResults } = await import("./simulate-plot.js");
  const svg = await plotResults(judged, choice ?? (await chooseChannel(results[0].channel)));
  await writeOutput(plot, [new TextEncoder().encode(svg)], { force });
}

/** Counts can be added up without the plugin that the channel came from. */
async function merge(paths: readonly string[], options: TableOptions, { plugins }: Codecs): Promise<Outcome> {
  const results = await (await import("./simulate-merge.js")).mergeShards(paths);
  const [{ channel }] = results;
  const known = channelModels(...plugins).some(({ id }) => id !== "matrix" && id === channel.split(":")[0]);
  return { results, choice: known ? await chooseChannel(channel, options, plugins) : undefined };
}
