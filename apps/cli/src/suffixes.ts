import { basename } from "node:path";
import { InvalidArgumentError } from "commander";
import type { FileFormat } from "./formats/format.js";
import { FORMATS, formatNamed } from "./formats/index.js";

export interface SuffixOptions {
  /** From `-S`. */
  readonly suffix?: string;
  readonly format?: string;
}

export function suffixArgument(text: string): string {
  if (text === "" || basename(`x${text}`) !== `x${text}`)
    throw new InvalidArgumentError("A suffix is the end of a file's name, like .blm.");
  return text;
}

function endsIn(path: string, suffix: string): boolean {
  return path.toLowerCase().endsWith(suffix.toLowerCase()) && basename(path).length > suffix.length;
}

/** The format that a name suggests. */
export function formatOfName(path: string): FileFormat | undefined {
  return FORMATS.find(({ suffixes }) => Object.keys(suffixes).some((suffix) => endsIn(path, suffix)));
}

export function compressedName(path: string, format: FileFormat, { suffix }: SuffixOptions): string {
  return path + (suffix ?? Object.keys(format.suffixes)[0]);
}

/** A name without its suffix, if it has a known one. */
export function restoredName(path: string, { suffix }: SuffixOptions): string | undefined {
  if (suffix !== undefined && endsIn(path, suffix)) return path.slice(0, -suffix.length);
  const [known, replacement] =
    Object.entries(formatOfName(path)?.suffixes ?? {}).find(([end]) => endsIn(path, end)) ?? [];
  return known && path.slice(0, -known.length) + replacement;
}

/** Whether a name has the suffix of `-S`, or one of the format that was named, or else of any that can be read. */
export function hasCompressedName(path: string, { suffix, format: name }: SuffixOptions): boolean {
  if (suffix !== undefined && endsIn(path, suffix)) return true;
  const format = formatOfName(path);
  if (name !== undefined) return format === formatNamed(name);
  return format !== undefined && !format.foreign && format.name !== "raw";
}
