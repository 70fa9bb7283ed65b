// A file's name is bytes, which need not be UTF-8. In a string, each byte that is not stands as a lone surrogate from
// U+DC80 to U+DCFF, which no text has. `nativePath` gives the bytes back.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const CHARACTER_LENGTHS = [1, 2, 3, 4];

/** What Node makes of a byte that is not UTF-8. */
const REPLACEMENT_CHARACTER = "\ufffd";

export function decodeName(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = "";
  for (let start = 0; start < bytes.length; ) {
    const length = CHARACTER_LENGTHS.find((count) => isUtf8(bytes.subarray(start, start + count)));
    name += length
      ? bytes.toString("utf8", start, start + length)
      : String.fromCharCode(ESCAPE_BASE + bytes[start]);
    start += length ?? 1;
  }
  return name;
}

/** Whether a name has bytes that are not UTF-8. */
export function hasRawBytes(name: string): boolean {
  return ESCAPED_BYTE.test(name);
}

/** A path as the functions of `node:fs` must be given it. */
export function nativePath(path: string): string | Buffer {
  if (!hasRawBytes(path)) return path;
  return Buffer.concat(
    path
      .split(ESCAPED_BYTE)
      .map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(part))),
  );
}

/** Writes each byte that is not UTF-8 as `\xff`. */
export function showRawBytes(text: string): string {
  return text.replace(
    new RegExp(ESCAPED_BYTE, "gu"),
    (escaped) => `\\x${(escaped.charCodeAt(0) - ESCAPE_BASE).toString(16)}`,
  );
}

/** Whether a path was an argument that has the mark of a replaced byte, which could not be put back. */
export function mayBeGarbled(path: string): boolean {
  return path.includes(REPLACEMENT_CHARACTER) && process.argv.some((word) => word.endsWith(path));
}

/** The last arguments of a process, on a system that shows their bytes. */
function rawArguments(processId: number, count: number): Buffer[] {
  try {
    const words = readFileSync(`/proc/${processId}/cmdline`, "latin1").split("\0");
    return words.slice(-count - 1, -1).map((word) => Buffer.from(word, "latin1"));
  } catch {
    return [];
  }
}

/**
 * The command's arguments, with the bytes that Node replaced put back. They are taken from the parent if it has the
 * same arguments, since a program in Node that passes them on, such as our launcher, has replaced them too.
 */
export function recoverArguments(words: readonly string[]): string[] {
  if (!words.some((word) => word.includes(REPLACEMENT_CHARACTER))) return [...words];
  const original = [process.pid, process.ppid]
    .map((processId) => rawArguments(processId, words.length))
    .find((raw) => words.every((word, index) => raw[index]?.toString() === word) && !raw.every(isUtf8));
  return original?.map(decodeName) ?? [...words];
}
