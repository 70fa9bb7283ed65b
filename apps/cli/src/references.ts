// The flags that let a .blm file refer to data outside a block: the window, an older file and a dictionary.

import { MAX_WINDOW } from "@bitloom/container";
import { formatCount, LimitExceededError } from "@bitloom/core";
import { type Command, InvalidArgumentError, Option } from "commander";
import { sizeArgument } from "./arguments.js";
import { describeError, UsageError } from "./failure.js";
import { isSameFile, noteInputs, statOf } from "./io/aliases.js";
import { readAll, withInput } from "./io/input.js";

export interface ReferenceOptions {
  /** False with `--no-long`. */
  readonly long?: number | false;
  readonly patchFrom?: string;
  readonly dictionary?: string;
}

/** The same, as the library takes them. */
export interface References {
  readonly window: number | undefined;
  readonly patchFrom: Uint8Array | undefined;
  readonly dictionary: Uint8Array | undefined;
}

const USUAL_WINDOW = "128M";
const LEAST_EXPONENT = 10;
const MOST_EXPONENT = 64;

/** Gives a bare `--long` its value, so that it does not take the name of a file for one. */
export function completeLong(word: string): string {
  return word === "--long" ? `--long=${USUAL_WINDOW}` : word;
}

/** As in zstd, a small number is a power of two. No window of so few bytes would be of use. */
function windowArgument(text: string): number {
  const size = sizeArgument(text);
  if (size > 0 && size < LEAST_EXPONENT)
    throw new InvalidArgumentError(`Write a size like 16M, or a power of two from ${LEAST_EXPONENT}.`);
  const window = size > 0 && size <= MOST_EXPONENT ? 2 ** size : size;
  if (window > MAX_WINDOW) throw new InvalidArgumentError("The window is limited to 2G.");
  return window;
}

/** @param writes whether the command compresses. The others accept `--long`, for the sake of `tar -I`, and ignore it */
export function addReferenceOptions(command: Command, writes: boolean): Command {
  const long = `copy repeats from ${USUAL_WINDOW} back or, with --long=SIZE, up to 2G (default: on, but off for fast)`;
  return command
    .addOption(new Option("--long [size]", long).argParser(windowArgument).hideHelp(!writes))
    .addOption(new Option("--no-long", "make each block independent of the others").hideHelp(!writes))
    .option(
      "--patch-from <old>",
      writes ? "store only what differs from this file" : "the file that a patch was made from",
    )
    .option("-D, --dictionary <file>", "a dictionary from bitloom train");
}

async function readReference(
  flag: string,
  path: string | undefined,
  check?: (bytes: Uint8Array) => Promise<void>,
): Promise<Uint8Array | undefined> {
  if (path === undefined) return undefined;
  if (path === "-") throw new UsageError(`${flag} takes a file, not standard input.`);
  noteInputs([path]);
  try {
    const contents = await withInput(path, async ({ file, chunks }) => {
      if (!file?.size) return readAll(chunks());
      if (file.size > MAX_WINDOW)
        throw new LimitExceededError(`it has ${formatCount(file.size)} bytes, over the limit of 2 GiB.`);
      const bytes = new Uint8Array(file.size);
      let filled = 0;
      for await (const chunk of chunks()) {
        if (filled + chunk.length > bytes.length) throw new Error("it grew while it was being read.");
        bytes.set(chunk, filled);
        filled += chunk.length;
      }
      return bytes.subarray(0, filled);
    });
    await check?.(contents);
    return contents;
  } catch (cause) {
    throw new Error(`${flag} ${path}: ${describeError(cause)}`, { cause });
  }
}

async function checkDictionary(bytes: Uint8Array): Promise<void> {
  (await import("@bitloom/messages")).checkDictionary(bytes);
}

/** Reads the files that the flags name. No output may then overwrite them. */
export async function loadReferences({ long, patchFrom, dictionary }: ReferenceOptions): Promise<References> {
  return {
    window: long === false ? 0 : long,
    patchFrom: await readReference("--patch-from", patchFrom),
    dictionary: await readReference("-D", dictionary, checkDictionary),
  };
}

/** Refuses what would be ignored in another format, and the removal of a file that decoding will need. */
export function checkReferences(options: ReferenceOptions, format: string, removed: readonly string[]): void {
  const given = { "--long": options.long, "--patch-from": options.patchFrom, "-D": options.dictionary };
  for (const [flag, value] of Object.entries(given)) {
    if (value && format !== "blm") throw new UsageError(`${flag} needs the blm format.`);
    if (typeof value === "string" && removed.some((path) => isSameFile(statOf(path), statOf(value))))
      throw new UsageError(`--rm is refused, because ${value} is needed to decompress.`);
  }
}
