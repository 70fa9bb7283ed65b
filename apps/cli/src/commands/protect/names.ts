import { closeSync, openSync, readSync, realpathSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { FORMATS } from "../../formats/index.js";
import { statOf } from "../../io/aliases.js";
import { decodeName, nativePath } from "../../io/names.js";
import { formatOfName } from "../../suffixes.js";

const SUFFIX = ".blp";
const HEAD_SIZE = 16;
/** Bare and protected .blm files start with these two bytes. So does a recovery file, which goes on with "LP". */
const BLM_START = /^8942(?!4c50)/;

export function isRecoveryName(path: string): boolean {
  return path.toLowerCase().endsWith(SUFFIX);
}

/** PATH.blp, which for a folder stands beside it however the folder is spelled. */
export function recoveryNameOf(path: string): string {
  let name = path;
  while (name.length > 1 && (name.endsWith("/") || name.endsWith(sep))) name = name.slice(0, -1);
  return ([".", ".."].includes(basename(name)) ? resolve(name) : name) + SUFFIX;
}

export function realPath(path: string): string {
  return decodeName(realpathSync.native(nativePath(path), "buffer"));
}

/** The recovery file that an argument of `test` or `repair` is, or else has beside it. */
export function findRecovery(path: string): string | undefined {
  if (path === "-" || path === "") return undefined;
  return [...(isRecoveryName(path) ? [path] : []), recoveryNameOf(path)].find((name) =>
    statOf(name)?.isFile(),
  );
}

function headOf(path: string): Buffer {
  const head = Buffer.alloc(HEAD_SIZE);
  try {
    const descriptor = openSync(nativePath(path), "r");
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    // Whoever opens it next will report why.
  }
  return head;
}

/** The name of a file's format, by its start or its name, if it is a compressed file that Bitloom reads. */
export function compressedFormatOf(path: string): string | undefined {
  if (!statOf(path)?.isFile()) return undefined;
  const head = headOf(path);
  if (BLM_START.test(head.toString("hex"))) return "blm";
  const format = formatOfName(path) ?? FORMATS.find(({ matches }) => matches?.(head));
  return format?.foreign || format?.name === "raw" ? undefined : format?.name;
}
