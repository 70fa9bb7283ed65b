import { lstatSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { narrowed } from "../../io/attributes.js";
import { nativePath } from "../../io/names.js";

const OWNER_BITS = 0o700;
const ALL_BITS = 0o777;
/** The bits that let the group and the others into a folder. Each is the lowest of their three. */
const SEARCH_BITS = 0o011;
const THREE_BITS = 0o7;

/**
 * The most permission bits that a recovery file in `root` may have, since it reveals its files' names and data. A
 * file's own bits do not tell who can read it: a folder on the way may be closed, or its group may be another.
 */
export function allowedBits(root: string, files: readonly string[]): number {
  const paths = new Set(files);
  for (const path of paths) if (path.includes("/")) paths.add(posix.dirname(path));
  // A new file takes the group of its folder or of the process, as the system has it.
  const groups = [statSync(nativePath(root)).gid, process.getegid?.()];
  let allowed = ALL_BITS;
  for (const path of paths) {
    const stats = lstatSync(nativePath(join(root, path)));
    const bits = stats.isDirectory() ? THREE_BITS * (stats.mode & SEARCH_BITS) : stats.mode;
    allowed &= groups.every((group) => group === stats.gid) ? bits : narrowed(bits);
  }
  return allowed | OWNER_BITS;
}
