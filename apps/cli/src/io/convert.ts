import { stat, unlink } from "node:fs/promises";
import { type Command, Option } from "commander";
import { threadsOption } from "../arguments.js";
import { say, UsageError } from "../failure.js";
import type { Input } from "./input.js";
import { writeOutput } from "./output.js";

/** The options that `compress` and `decompress` share. */
export interface ConvertOptions {
  readonly stdout?: boolean;
  readonly output?: string;
  readonly force?: boolean;
  readonly rm?: boolean;
  readonly quiet?: boolean;
  readonly threads: number;
}

export function addConvertOptions(command: Command): Command {
  return command
    .addOption(threadsOption())
    .addOption(new Option("-c, --stdout", "write to standard output").conflicts("output"))
    .option("-o, --output <file>", "write to this file")
    .option("-f, --force", "overwrite existing files")
    .addOption(new Option("-k, --keep", "keep the input files, as is the default").conflicts("rm"))
    .option("--rm", "remove each input once its output is verified and on disk")
    .option("-q, --quiet", "print only errors");
}

export function checkConvertOptions(paths: readonly string[], { output }: ConvertOptions): void {
  if (output !== undefined && output !== "-" && paths.length > 1) {
    throw new UsageError("-o names one output, but there are several inputs. Use -c to join them.");
  }
}

/** Where an input's result goes: `-` for standard output. `name` makes a file's default. */
export function outputPath(input: Input, options: ConvertOptions, name: (path: string) => string): string {
  if (options.stdout) return "-";
  return options.output ?? (input.file ? name(input.file.path) : "-");
}

/** Writes the result made from an input and, with `--rm`, removes the input if that loses nothing. */
export async function writeConverted(
  input: Input,
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  options: ConvertOptions,
  verify?: (path: string) => Promise<void>,
): Promise<void> {
  const { file } = input;
  const removing = options.rm === true && file !== undefined;
  const settings = {
    force: options.force,
    source: file?.stats,
    durable: removing,
    verify: removing ? verify : undefined,
  };
  const stored = await writeOutput(path, chunks, settings);
  if (!removing) return;
  if (!stored) {
    if (!options.quiet) say(`${input.name}: kept, because its output did not go to a file.`);
    return;
  }
  const now = await stat(file.path);
  if (now.ino !== file.stats.ino || now.size !== file.stats.size || now.mtimeMs !== file.stats.mtimeMs) {
    throw new Error("it changed while it was being read, so it was kept.");
  }
  await unlink(file.path);
}
