import { type Dirent, lstatSync, readdirSync, type Stats } from "node:fs";
import { sep } from "node:path";
import { reportFailure, warn } from "../failure.js";
import { orStandardInput } from "./input.js";
import { decodeName, nativePath } from "./names.js";

type Kind = Pick<Stats, "isDirectory" | "isFile" | "isSymbolicLink">;

/** The entries of a folder, in the order of their names' bytes. */
function entriesOf(folder: string): Dirent<Buffer>[] {
  try {
    const entries = readdirSync(nativePath(folder), { withFileTypes: true, encoding: "buffer" });
    return entries.sort((left, right) => Buffer.compare(left.name, right.name));
  } catch (error) {
    reportFailure(error, folder);
    return [];
  }
}

/** The regular files at or below a path. `walker` is what the warnings say passes over the rest. */
export function* filesAt(path: string, kind: Kind, walker: string = "-r"): Generator<string> {
  if (kind.isFile()) yield path;
  else if (kind.isSymbolicLink()) warn(`${path}: passed over, since ${walker} follows no symbolic link.`);
  else if (!kind.isDirectory()) warn(`${path}: passed over, since it is not a regular file.`);
  else {
    const prefix = path.endsWith(sep) ? path : path + sep;
    for (const entry of entriesOf(path)) yield* filesAt(prefix + decodeName(entry.name), entry, walker);
  }
}

/** Nothing for a path that cannot be looked at. Whoever opens it will report why. */
function kindOf(path: string): Kind | undefined {
  try {
    return path === "-" ? undefined : lstatSync(nativePath(path));
  } catch {
    return undefined;
  }
}

/**
 * The inputs that the arguments stand for, which with `-r` may be none. All are listed before any output is made, so
 * no output is met on the way.
 *
 * @param wanted picks among the regular files, with `-r`
 */
export function listInputs(
  paths: readonly string[],
  { recursive }: { readonly recursive?: boolean },
  wanted: (path: string) => boolean,
): readonly string[] {
  if (!recursive) return orStandardInput(paths);
  return orStandardInput(paths).flatMap((path) => {
    const kind = kindOf(path);
    const isWalked = kind && (kind.isDirectory() || kind.isFile() || kind.isSymbolicLink());
    return isWalked ? [...filesAt(path, kind)].filter(wanted) : [path];
  });
}
