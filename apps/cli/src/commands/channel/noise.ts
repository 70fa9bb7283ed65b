import { type Channel, channelModels, toBits } from "@bitloom/channel";
import { concatBytes, createRandom, formatCount } from "@bitloom/core";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { say, UsageError } from "../../failure.js";
import { forEachInput } from "../../io/input.js";
import { writeOutput } from "../../io/output.js";
import { startProgress, withProgress } from "../../io/progress.js";
import { loadCodecs, type PluginOptions } from "../../plugins.js";
import { printReport } from "../../report.js";
import { addTableOptions, type TableOptions } from "../../tables/index.js";
import { channelOptions, chooseChannel, describeChannels, seedOption } from "./channel-option.js";

interface NoiseOptions extends PluginOptions, TableOptions {
  readonly channel: string;
  readonly seed: number;
  readonly output?: string;
  readonly stdout?: boolean;
  readonly soft?: boolean;
  readonly force?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

interface Counts {
  bits: number;
  flipped: number;
  erased: number;
}

export function define(command: Command): void {
  command
    .description("damage a file by sending it through a noisy channel")
    .argument("[file]", "the file, which is left as it is; standard input if absent")
    .requiredOption("--channel <channel>", "the channel, such as bsc:p=0.001")
    .addOption(seedOption())
    .option("-o, --output <file>", "write there")
    .option("-c, --stdout", "write to standard output, as is done without -o")
    .option(
      "--soft",
      "write a log-likelihood ratio for each bit, as a little-endian float32; 0 is an erasure",
    )
    .option("-f, --force", "overwrite the output, even if it is the input, or write to a terminal")
    .option("-q, --quiet", "do not say how many bits were damaged")
    .option("--json", "say it as JSON: on standard output with -o, or else on standard error");
  addTableOptions(command)
    .addHelpText("after", describeChannels)
    .addHelpText(
      "after",
      examples(
        "bitloom noise notes.blm --channel bsc:p=0.001 --seed 1 -o damaged.blm",
        "bitloom noise notes.blm --channel burst:p=1e-5,length=2000 > damaged.blm",
      ),
    )
    .action(run);
}

/** Three bytes are whole symbols of every modulation. Cut so, the noise does not depend on how the input arrives. */
async function* inWholeSymbols(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let rest = new Uint8Array(0);
  for await (const chunk of chunks) {
    const joined = concatBytes([rest, chunk]);
    const whole = joined.length - (joined.length % 3);
    rest = joined.slice(whole);
    yield joined.subarray(0, whole);
  }
  yield rest;
}

function softValues(channel: Channel, chunk: Uint8Array, counts: Counts): Uint8Array {
  const bits = toBits(chunk);
  const soft = channel.send(bits);
  const view = new DataView(new ArrayBuffer(soft.byteLength));
  for (let index = 0; index < soft.length; index++) {
    view.setFloat32(4 * index, soft[index], true);
    if (soft[index] === 0) counts.erased++;
    else counts.flipped += Number(soft[index] < 0) ^ bits[index];
  }
  return new Uint8Array(view.buffer);
}

function damagedBytes(channel: Channel, chunk: Uint8Array, counts: Counts): Uint8Array {
  const { bytes, flipped, erased } = channel.damage(chunk);
  counts.flipped += flipped;
  counts.erased += erased;
  return bytes;
}

function describe({ bits, flipped, erased }: Counts): string {
  const rate = flipped > 0 ? ` (a rate of ${(flipped / bits).toExponential(2)})` : "";
  const lost = erased > 0 ? `, and erased ${formatCount(erased)}` : "";
  return `flipped ${formatCount(flipped)} of ${formatCount(bits)} bits${rate}${lost}.`;
}

async function run(path: string | undefined, options: NoiseOptions): Promise<void> {
  const { output = "-", force } = options;
  if (options.stdout && output !== "-") throw new UsageError("-c and -o name different outputs.");
  const { plugins } = await loadCodecs(options, channelModels);
  const choice = await chooseChannel(options.channel, options, plugins);
  const channel = choice.model.open(channelOptions(choice), createRandom(options.seed));
  if (output === "-" && process.stdout.isTTY && !force) {
    throw new UsageError("damaged data is not written to a terminal. Redirect it, or use -o or -f.");
  }

  await forEachInput([path ?? "-"], async (input) => {
    const counts = { bits: 0, flipped: 0, erased: 0 };
    const progress = startProgress(input.name, input.file?.size, options.quiet);
    async function* damaged(): AsyncGenerator<Uint8Array> {
      for await (const chunk of inWholeSymbols(withProgress(input.chunks(), progress))) {
        counts.bits += 8 * chunk.length;
        yield (options.soft ? softValues : damagedBytes)(channel, chunk, counts);
      }
    }
    await writeOutput(output, damaged(), { force, inPlace: force, source: input.file?.stats }).finally(
      progress.stop,
    );
    if (options.json && output === "-") process.stderr.write(`${JSON.stringify(counts, undefined, 2)}\n`);
    else if (options.json) printReport(true, counts, String);
    else if (!options.quiet) say(describe(counts));
  });
}
