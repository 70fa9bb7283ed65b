import { type Command, Option } from "commander";
import { examples, integerArgument, sizeArgument } from "../arguments.js";
import { asUsage, say, UsageError } from "../failure.js";
import { addFileOptions } from "../file-options.js";
import type { CompressTask, FileFormat } from "../formats/format.js";
import { FORMAT_NAMES, formatNamed } from "../formats/index.js";
import {
  addConvertOptions,
  type ConvertOptions,
  describeConversion,
  forEachPlanned,
  type Naming,
  outputPath,
  planInputs,
  watch,
  writeConverted,
} from "../io/convert.js";
import { type Input, withInput } from "../io/input.js";
import { hasTerminal, startProgress, withProgress } from "../io/progress.js";
import { isOutputTerminal } from "../io/standard-output.js";
import { addLevelOptions, presetOfLevel } from "../levels.js";
import { loadFileCodecs, type PluginOptions, withPool } from "../plugins.js";
import {
  addReferenceOptions,
  checkReferences,
  loadReferences,
  type ReferenceOptions,
} from "../references.js";
import { compressedName, formatOfName, hasCompressedName } from "../suffixes.js";

interface CompressOptions extends ConvertOptions, PluginOptions, ReferenceOptions {
  readonly pipeline?: string;
  readonly format: string;
  readonly level?: number;
  readonly blockSize?: number;
  readonly protect?: number;
  readonly flushTimeout?: number;
  readonly verify: boolean;
}

const LARGE_FILE = 16_777_216;

export function define(command: Command): void {
  command
    .description("compress files, or standard input")
    .argument("[file...]", "files to compress; - or none for standard input")
    .option(
      "-p, --pipeline <pipeline>",
      "a preset, or stages joined by +; see bitloom list (default: default)",
    )
    .addOption(new Option("--format <format>", "the file format").choices(FORMAT_NAMES).default("blm"))
    .option("--block-size <size>", "bytes in a block, up to 128M (default: set by the preset)", sizeArgument)
    .option(
      "--protect <percent>",
      "add this much parity, 1 to 100, so that the file repairs itself",
      (text) => integerArgument(1, 100)(text.replace(/%$/, "")),
    )
    .option(
      "--flush-timeout <ms>",
      "pass input on within this many milliseconds; 0 for at once",
      integerArgument(0, 2 ** 31 - 1),
    )
    .option("--no-verify", "do not decode and compare the blocks that third-party codecs make");
  addConvertOptions(addReferenceOptions(command, true))
    .option("--fast", "the same as -1")
    .on("option:fast", () => command.setOptionValue("level", 1))
    .option("--best", "the same as -9")
    .on("option:best", () => command.setOptionValue("level", 9));
  addLevelOptions(addFileOptions(command))
    .addHelpText(
      "after",
      examples(
        "bitloom compress notes.txt",
        "bitloom compress --protect 10 backup.tar",
        "bitloom compress -p bwt+mtf+rle+huffman -o notes.blm notes.txt",
      ),
    )
    .action(run);
}

function namingOf(format: FileFormat, options: CompressOptions): Naming {
  return {
    wanted: (path) => !hasCompressedName(path, options),
    outputOf: (path) => compressedName(path, format, options),
  };
}

/** The format never follows from the output's name, so a name that promises another gets a warning. */
function checkOutputName(format: FileFormat, { output, suffix, stdout, quiet }: CompressOptions): void {
  const named = formatOfName(output ?? `name${suffix ?? ""}`);
  if (quiet || stdout || !named || named === format || [named.name, format.name].includes("raw")) return;
  const advice = named.readOnly ? "" : ` For that, add --format ${named.name}.`;
  const [written] = Object.keys(format.suffixes);
  say(`${output ?? suffix}: writing the ${written} format, though the name suggests ${named.name}.${advice}`);
}

async function run(paths: string[], options: CompressOptions): Promise<void> {
  const codecs = { ...(await loadFileCodecs(options)), ...(await loadReferences(options)) };
  const format = formatNamed(options.format) as FileFormat;
  // With its codecs at hand, a bad setting is refused before any input is opened.
  if (["blm", "raw"].includes(format.name) && !options.pipeline)
    await codecs.registry.load(presetOfLevel(options.level));
  const loss = asUsage(() => codecs.registry.resolve(options.pipeline ?? "store").loss);
  if (loss && options.rm) throw new UsageError(`--rm is refused, because the pipeline is lossy: ${loss}.`);
  const inputs = planInputs(paths, options, namingOf(format, options));
  checkReferences(options, format.name, options.rm ? inputs : []);
  if (["raw", "brotli"].includes(format.name) && inputs.length > 1 && (options.stdout || options.output)) {
    throw new UsageError(`${format.name} outputs cannot be joined. Compress one file at a time.`);
  }
  if (loss && !options.quiet) say(`lossy: ${loss}.`);
  checkOutputName(format, options);

  await withPool(codecs, options.threads, (pool) =>
    forEachPlanned(inputs, (input) => {
      const warn = (message: string): void => (options.quiet ? undefined : say(`${input.name}: ${message}`));
      // A large file is sure to need the threads, and they can start while it is being read.
      if (format.name === "blm" && options.pipeline !== "store" && (input.file?.size ?? 0) > LARGE_FILE)
        pool?.warmUp();
      const task = { ...options, ...codecs, pool, warn, verify: options.verify ? undefined : false };
      return compressInput(input, format, task, options);
    }),
  );
}

async function compressInput(
  input: Input,
  format: FileFormat,
  task: CompressTask,
  options: CompressOptions,
): Promise<void> {
  const path = outputPath(input, options, namingOf(format, options));
  if (path === "-" && !options.force && isOutputTerminal()) {
    throw new UsageError("compressed data is not written to a terminal. Redirect it, or use -o or -f.");
  }
  const createHash = options.rm ? (await import("node:crypto")).createHash : undefined;
  const hash = createHash?.("sha256");
  let [read, written] = [0, 0];
  const progress = startProgress(input.name, input.file?.size, options.quiet);
  const source = watch(withProgress(input.chunks(), progress), (chunk) => {
    read += chunk.length;
    hash?.update(chunk);
  });
  const output = watch(
    asUsage(() => format.compress(source, task)),
    (chunk) => {
      written += chunk.length;
    },
  );

  const verify = (temporary: string): Promise<void> =>
    withInput(temporary, async (result) => {
      const restored = createHash?.("sha256");
      for await (const chunk of format.decompress(result.chunks(), {
        ...task,
        memory: Number.POSITIVE_INFINITY,
      }))
        restored?.update(chunk);
      if (restored?.digest("hex") !== hash?.digest("hex"))
        throw new Error("the output does not decode to the input, which was kept.");
    });
  await writeConverted(input, path, output, options, {
    verify,
    live: options.flushTimeout !== undefined,
  }).finally(progress.stop);

  if (options.verbose || (path !== "-" && hasTerminal())) task.warn(describeConversion(read, written, path));
}
