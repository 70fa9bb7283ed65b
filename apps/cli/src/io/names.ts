// A file's name is bytes, which need not be UTF-8. `decodeName` escapes those that are not as lone surrogates, and
// `nativePath` gives them back.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { decodeName, encodeName } from "@bitloom/core";

export { decodeName };

const ESCAPED_BYTE = /[\udc80-\udcff]/u;

/** What Node makes of a byte that is not UTF-8. */
const REPLACEMENT_CHARACTER = "\ufffd";

/** Whether a name has bytes that are not UTF-8. */
export function hasRawBytes(name: string): boolean {
  return ESCAPED_BYTE.test(name);
}

/** A path as the functions of `node:fs` must be given it. */
export function nativePath(path: string): string | Buffer {
  return hasRawBytes(path) ? Buffer.from(encodeName(path)) : path;
}

/** Writes each byte that is not UTF-8 as `\xff`. */
export function showRawBytes(text: string): string {
  return text.replace(
    new RegExp(ESCAPED_BYTE, "gu"),
    (escaped) => `\\x${encodeName(escaped)[0].toString(16)}`,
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
