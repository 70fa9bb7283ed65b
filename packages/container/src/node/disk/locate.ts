import { lstatSync, type Stats } from "node:fs";
import { join } from "node:path";
import { BadInputError } from "@bitloom/core";
import { pathFault } from "../../recovery/format/paths.js";
import { native } from "./files.js";

/** What Windows takes for a separator, a stream or a device, or trims from the end of a name. */
const MISREAD_ON_WINDOWS = /[\\:]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.|\/|$)/i;

export interface Location {
  readonly absolute: string;
  /** The root, and those folders on the way that exist. */
  readonly folders: readonly string[];
  /** What is there, if anything. */
  readonly stats: Stats | undefined;
}

/** Walks from the root to a path, and refuses one that could lead anywhere else. */
export function locate(root: string, path: string): Location {
  const refuse = (reason: string): Error =>
    new BadInputError(`the path ${JSON.stringify(path)} is refused: it ${reason}.`);
  const fault = pathFault(path);
  if (fault) throw refuse(fault);
  if (process.platform === "win32" && MISREAD_ON_WINDOWS.test(path))
    throw refuse("is no name of a file on Windows");
  const absolute = join(root, path);
  const folders: string[] = [];
  let reached = root;
  let stats: Stats | undefined;
  for (const part of path.split("/")) {
    if (reached !== root && !stats?.isDirectory()) return { absolute, folders, stats: undefined };
    folders.push(reached);
    reached = join(reached, part);
    stats = lstatSync(native(reached), { throwIfNoEntry: false });
    if (stats?.isSymbolicLink())
      throw refuse(`${reached === absolute ? "is" : "passes through"} a symbolic link`);
  }
  return { absolute, folders, stats };
}
