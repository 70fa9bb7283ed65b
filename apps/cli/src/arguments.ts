import { parseSize } from "@bitloom/registry";
import type { ByteRange } from "bitloom";
import { InvalidArgumentError, Option } from "commander";
import { machineLimits } from "./machine.js";

/** Reads a size such as 128K. */
export function sizeArgument(text: string): number {
  const size = parseSize(text);
  if (size === undefined) throw new InvalidArgumentError("Write a size like 4096, 128K, 1M or 2GiB.");
  return size;
}

/** Makes a reader of whole numbers within bounds. */
export function integerArgument(
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const bounds = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number ${bounds}.`);
  };
}

/** Reads START:END, where either may be left out. */
export function rangeArgument(text: string): ByteRange {
  const parts = text.split(":");
  if (parts.length !== 2) throw new InvalidArgumentError("Write START:END, like 1M:2M, 100: or :4K.");
  const [start, end] = parts.map((part) => (part.trim() === "" ? undefined : sizeArgument(part)));
  if (end !== undefined && (start ?? 0) > end) throw new InvalidArgumentError("It starts after its end.");
  return { start, end };
}

/** Gathers an option that may be repeated. */
export function repeated(value: string, others: readonly string[] = []): string[] {
  return [...others, value];
}

export function threadsOption(): Option {
  const { threads, maxThreads } = machineLimits();
  return new Option("-T, --threads <n>", "threads to use; 0 means one for each core, as far as memory allows")
    .argParser((text) => Math.min(integerArgument(0, 256)(text) || threads, maxThreads))
    .default(threads, "0");
}

/** The closing lines of a command's help. */
export function examples(...lines: string[]): string {
  return `\n${lines.length > 1 ? "Examples" : "Example"}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
