import { describeLoss } from "@bitloom/container";
import { checkOutputSize, formatCount, isDamage } from "@bitloom/core";
import type { ByteRange, LostRange } from "bitloom";
import { type Command, Option } from "commander";
import { examples, rangeArgument } from "../arguments.js";
import { say, UsageError } from "../failure.js";
import { addFileOptions } from "../file-options.js";
import type { DecompressTask } from "../formats/format.js";
import { detectFormat } from "../formats/index.js";
import { decodeUnlessPlain } from "../formats/plain.js";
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
import type { Input } from "../io/input.js";
import { startProgress, withProgress } from "../io/progress.js";
import { withPool } from "../plugins.js";
import { addReadOptions, prepareReading, type ReadOptions } from "../reading.js";
import { hasCompressedName, restoredName } from "../suffixes.js";

interface DecompressOptions extends ConvertOptions, ReadOptions {
  readonly range?: ByteRange;
  readonly salvage?: boolean;
  readonly sparse: boolean;
}

export function define(command: Command): void {
  command
    .description("restore compressed files, or standard input")
    .argument("[file...]", "files to restore; - or none for standard input")
    .addOption(
      new Option("--range <start:end>", "restore only the bytes from start up to end")
        .argParser(rangeArgument)
        .conflicts(["rm", "salvage"]),
    )
    .addOption(
      new Option("--salvage", "write the intact blocks of a damaged file, and list what is lost").conflicts(
        "rm",
      ),
    )
    .option("--no-sparse", "write out long runs of zeros, which are otherwise left as holes");
  addFileOptions(addConvertOptions(addReadOptions(command)))
    .addHelpText(
      "after",
      examples("bitloom decompress notes.txt.blm", "bitloom decompress -c --range 1M:2M log.blm"),
    )
    .action(run);
}

function namingOf(options: DecompressOptions): Naming {
  return {
    wanted: (path) => hasCompressedName(path, options),
    outputOf: (path) => restoredName(path, options),
  };
}

async function run(paths: string[], options: DecompressOptions): Promise<void> {
  const codecs = await prepareReading(options);
  const inputs = planInputs(paths, options, namingOf(options));
  await withPool(codecs, options.threads, (pool) =>
    forEachPlanned(inputs, (input) => {
      const warn = (message: string): void => (options.quiet ? undefined : say(`${input.name}: ${message}`));
      const salvage = (lost: LostRange): void => {
        say(`${input.name}: ${describeLoss(lost)}`);
        process.exitCode ||= 1;
      };
      return decompressInput(
        input,
        { ...options, ...codecs, pool, warn, salvage: options.salvage ? salvage : undefined },
        options,
      );
    }),
  );
}

async function decompressInput(
  input: Input,
  task: DecompressTask,
  options: DecompressOptions,
): Promise<void> {
  if (!input.file && input.name === "standard input" && process.stdin.isTTY && !options.force) {
    throw new UsageError("compressed data is not read from a terminal. Name a file.");
  }
  const { range } = options;
  const progress = startProgress(input.name, input.file?.size, options.quiet);
  let [read, written] = [0, 0];
  const chunks = watch(withProgress(input.chunks(), progress), (chunk) => {
    read += chunk.length;
  });
  const [format, source] = await detectFormat(input, chunks, options.format);
  // As with zcat -f, a mix of compressed and plain files can be read in one go.
  const passPlain = options.force === true && options.stdout === true;
  let output: AsyncIterable<Uint8Array>;
  if (!range) output = decodeUnlessPlain(input, format, source, task, passPlain);
  else if (input.file && format.decompressRange) output = format.decompressRange(input.file, range, task);
  else output = slice(format.decompress(source, { ...task, maxOutput: undefined }), range, task.maxOutput);
  const path = outputPath(input, options, namingOf(options));
  output = watch(output, (chunk) => {
    written += chunk.length;
    if (passPlain) checkOutputSize(written, task.maxOutput ?? Number.POSITIVE_INFINITY);
  });

  try {
    await writeConverted(input, path, output, options, { sparse: options.sparse }).finally(progress.stop);
  } catch (error) {
    if (isDamage(error) && format.name === "blm" && !options.salvage) error.message += " Try --salvage.";
    throw error;
  }
  if (options.verbose) task.warn(describeConversion(input.file?.size ?? read, written, path));
}

/** Takes a range from a stream that has no index, by decoding up to its end. */
async function* slice(
  chunks: AsyncIterable<Uint8Array>,
  range: ByteRange,
  maxOutput: number | undefined,
): AsyncGenerator<Uint8Array> {
  const { start = 0, end = Number.POSITIVE_INFINITY } = range;
  let position = 0;
  // The stream is read to its end all the same, since some formats keep their only checksum there.
  for await (const chunk of chunks) {
    const part = chunk.subarray(Math.max(0, start - position), Math.max(0, end - position));
    position += chunk.length;
    checkOutputSize(Math.min(position, end) - start, maxOutput ?? Number.POSITIVE_INFINITY);
    if (part.length > 0) yield part;
  }
  if (start > position) {
    throw new UsageError(
      `the range starts at ${formatCount(start)}, but the data has ${formatCount(position)} bytes.`,
    );
  }
}
