import { realpathSync } from "node:fs";
import { unlink } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { formatCount } from "@bitloom/core";
import { type Command, Option } from "commander";
import { threadsOption } from "../arguments.js";
import { UsageError, warn } from "../failure.js";
import type { FileOptions } from "../file-options.js";
import { isSameFile, noteInputs, statOf } from "./aliases.js";
import type { FileSettings } from "./atomic-file.js";
import { hasChanged } from "./changes.js";
import { forEachInput, type Input } from "./input.js";
import { decodeName, nativePath } from "./names.js";
import { checkOutput, writeOutput } from "./output.js";
import { listInputs } from "./tree.js";

/** The options that `compress` and `decompress` share. */
export interface ConvertOptions extends FileOptions {
  readonly stdout?: boolean;
  readonly output?: string;
  readonly force?: boolean;
  readonly rm?: boolean;
  readonly threads: number;
}

/** How a command goes from files to files. */
export interface Naming {
  /** Whether `-r` takes a file. */
  wanted(path: string): boolean;
  /** The default output of a file, if its name gives one. */
  outputOf(path: string): string | undefined;
}

export function addConvertOptions(command: Command): Command {
  return command
    .addOption(threadsOption())
    .addOption(new Option("-c, --stdout", "write to standard output").conflicts("output"))
    .option("-o, --output <file>", "write to this file")
    .option("-f, --force", "overwrite existing files")
    .addOption(new Option("-k, --keep", "keep the input files, as is the default").conflicts("rm"))
    .option("--rm", "remove each input once its output is verified and on disk");
}

/** Where a result goes: `-` for standard output. `file` is the input's path, if it is a regular file. */
function outputFor(file: string | undefined, options: ConvertOptions, naming: Naming): string | undefined {
  if (options.stdout) return "-";
  return options.output ?? (file === undefined ? "-" : naming.outputOf(file));
}

/** The same text for every way of writing the path of a file, which need not exist. */
function placeOf(path: string): string {
  try {
    return join(decodeName(realpathSync.native(nativePath(dirname(path)), "buffer")), basename(path));
  } catch {
    return path;
  }
}

/** Refuses the whole run, before anything is written, if an output would overwrite an input or another output. */
function checkPlan(inputs: readonly string[], options: ConvertOptions, naming: Naming): void {
  const makers = new Map<string, string>();
  for (const input of inputs) {
    const stats = input === "-" ? undefined : statOf(input);
    if (input !== "-" && (!stats || stats.isDirectory())) continue;
    const output = outputFor(stats?.isFile() ? input : undefined, options, naming);
    // Without -f no file is overwritten, so each input is refused in its turn.
    if (output === undefined || (output !== "-" && !options.force)) continue;
    checkOutput(output);
    if (output === "-" || inputs.length === 1) continue;
    const place = placeOf(output);
    const other = makers.get(place);
    if (other !== undefined && other !== input && !isSameFile(statOf(other), stats))
      throw new Error(`${other} and ${input} would both be written to ${output}, so nothing was written.`);
    makers.set(place, input);
  }
}

/** The inputs that the arguments stand for, once it is sure that converting them all destroys none. */
export function planInputs(
  paths: readonly string[],
  options: ConvertOptions,
  naming: Naming,
): readonly string[] {
  const inputs = listInputs(paths, options, naming.wanted);
  if (options.output !== undefined && options.output !== "-" && inputs.length > 1) {
    throw new UsageError("-o names one output, but there are several inputs. Use -c to join them.");
  }
  noteInputs(inputs);
  checkPlan(inputs, options, naming);
  return inputs;
}

/** Does some work on each of the inputs that `planInputs` gave. */
export async function forEachPlanned(
  inputs: readonly string[],
  work: (input: Input) => Promise<void>,
): Promise<void> {
  if (inputs.length > 0) await forEachInput(inputs, work);
}

/** Where an input's result goes: `-` for standard output. */
export function outputPath(input: Input, options: ConvertOptions, naming: Naming): string {
  const path = outputFor(input.file?.path, options, naming);
  if (path !== undefined) return path;
  throw new Error("its name has no known suffix to remove. Name the output with -o, or use -c or -S.");
}

/** Writes the result made from an input and, with `--rm`, removes the input if that loses nothing. */
export async function writeConverted(
  input: Input,
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  options: ConvertOptions,
  { verify, sparse, live }: Pick<FileSettings, "verify" | "sparse" | "live"> = {},
): Promise<void> {
  const { file } = input;
  const removing = options.rm === true && file !== undefined;
  const settings = {
    force: options.force,
    source: file?.stats,
    durable: removing,
    sparse,
    live,
    verify: removing ? verify : undefined,
  };
  const stored = await writeOutput(path, chunks, settings);
  if (!removing) return;
  if (!stored) return warn(`${input.name}: kept, because its output did not go to a file.`);
  // On Windows a file that is open keeps its name until it is closed.
  await input.close();
  if (hasChanged(file.stats, statOf(file.path)))
    throw new Error("it changed while it was being read, so it was kept.");
  await unlink(nativePath(file.path));
}

/** Passes a stream on, and shows each chunk to a function first. */
export async function* watch(
  chunks: AsyncIterable<Uint8Array>,
  see: (chunk: Uint8Array) => void,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    see(chunk);
    yield chunk;
  }
}

/** "1,000 -> 250 bytes (25.0%), in a.blm". */
export function describeConversion(read: number, written: number, path: string): string {
  const share = read > 0 ? ` (${((100 * written) / read).toFixed(1)}%)` : "";
  return `${formatCount(read)} -> ${formatCount(written)} bytes${share}${path === "-" ? "" : `, in ${path}`}`;
}
