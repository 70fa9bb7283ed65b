import { basename } from "node:path";
import { describeLoss } from "@bitloom/container";
import { checkOutputSize, formatCount, isDamage } from "@bitloom/core";
import type { ByteRange, LostRange } from "bitloom";
import { type Command, Option } from "commander";
import { examples, rangeArgument } from "../arguments.js";
import { say, UsageError } from "../failure.js";
import type { DecompressTask } from "../formats/format.js";
import { detectFormat, FORMATS } from "../formats/index.js";
import {
  addConvertOptions,
  type ConvertOptions,
  checkConvertOptions,
  outputPath,
  writeConverted,
} from "../io/convert.js";
import { forEachInput, type Input } from "../io/input.js";
import { startProgress, withProgress } from "../io/progress.js";
import { withPool } from "../plugins.js";
import { addReadOptions, prepareReading, type ReadOptions } from "../reading.js";

interface DecompressOptions extends ConvertOptions, ReadOptions {
  readonly range?: ByteRange;
  readonly salvage?: boolean;
}

const LARGE_FILE = 8_388_608;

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
    );
  addConvertOptions(addReadOptions(command))
    .addHelpText(
      "after",
      examples("bitloom decompress notes.txt.blm", "bitloom decompress -c --range 1M:2M log.blm"),
    )
    .action(run);
}

async function run(paths: string[], options: DecompressOptions): Promise<void> {
  checkConvertOptions(paths, options);
  const codecs = await prepareReading(options);
  await withPool(codecs, options.threads, (pool) =>
    forEachInput(paths, (input) => {
      const warn = (message: string): void => (options.quiet ? undefined : say(`${input.name}: ${message}`));
      // A large file is sure to need the threads, and they can start while it is being read.
      if (input.name.endsWith(".blm") && !options.range && (input.file?.size ?? 0) > LARGE_FILE)
        pool?.warmUp();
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
  const [format, source] = await detectFormat(input, withProgress(input.chunks(), progress), options.format);
  let output: AsyncIterable<Uint8Array>;
  if (!range) output = format.decompress(source, task);
  else if (input.file && format.decompressRange) output = format.decompressRange(input.file, range, task);
  else output = slice(format.decompress(source, { ...task, maxOutput: undefined }), range, task.maxOutput);
  const path = outputPath(input, options, restoredName);

  try {
    await writeConverted(input, path, output, options).finally(progress.stop);
  } catch (error) {
    if (isDamage(error) && format.name === "blm" && !options.salvage) error.message += " Try --salvage.";
    throw error;
  }
}

function restoredName(path: string): string {
  for (const [suffix, replacement] of FORMATS.flatMap((format) => Object.entries(format.suffixes))) {
    const fits = path.toLowerCase().endsWith(suffix.toLowerCase()) && basename(path).length > suffix.length;
    if (fits) return path.slice(0, -suffix.length) + replacement;
  }
  throw new Error("its name has no known suffix to remove. Name the output with -o, or use -c.");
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
