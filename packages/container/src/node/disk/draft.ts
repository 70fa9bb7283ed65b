import { randomUUID } from "node:crypto";
import {
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsync,
  futimesSync,
  linkSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  truncateSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { BadInputError } from "@bitloom/core";
import { type Draft, type FileAttributes, MODE_BITS } from "../../recovery/folder.js";
import { codeOf, giveWay, native, readAt, writeAt } from "./files.js";
import { locate } from "./locate.js";

const UNCHANGED = -1;
const PRIVATE_MODE = 0o600;
const USUAL_MODE = 0o666;
/** The system cuts a time to whole microseconds, so it is given the middle of one. */
const HALF_MICROSECOND = 5e-7;

/** Makes an empty file as near to its destination as it may. Folders are made only once there is a file for them. */
function createTemporary(folders: readonly string[], mode: number): string {
  const path = join(folders[folders.length - 1], `.bitloom-${randomUUID()}.tmp`);
  try {
    closeSync(openSync(native(path), "wx", mode));
    return path;
  } catch (error) {
    // One folder that is locked must not stop the repair of the others.
    if (folders.length > 1 && ["EACCES", "EPERM"].includes(codeOf(error) ?? ""))
      return createTemporary(folders.slice(0, -1), mode);
    throw error;
  }
}

/** Some file systems have no owners, modes or times. The data is whole all the same, so a failure is let pass. */
function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** For a file that ends up in another group: both that group and the others get only what both had. */
function narrowed(mode: number): number {
  return (mode & 0o700) | (0o011 * (mode & (mode >> 3) & 0o7));
}

async function finish(
  temporary: string,
  { mode, modified }: FileAttributes,
  replaced: Stats | undefined,
): Promise<void> {
  const descriptor = openSync(native(temporary), constants.O_WRONLY | constants.O_NOFOLLOW);
  try {
    // Only root can give a file away, but anyone can give it one of their own groups.
    const keepsGroup = !replaced || attempt(() => fchownSync(descriptor, UNCHANGED, replaced.gid));
    if (replaced) attempt(() => fchownSync(descriptor, replaced.uid, UNCHANGED));
    const bits = mode ?? replaced?.mode;
    if (bits !== undefined)
      attempt(() => fchmodSync(descriptor, keepsGroup ? bits & MODE_BITS : narrowed(bits)));
    if (modified !== undefined) {
      // As a number, a time before 1970 would mean now.
      const time = modified < 0 ? new Date(modified) : Math.round(1000 * modified) / 1e6 + HALF_MICROSECOND;
      attempt(() => futimesSync(descriptor, new Date(), time));
    }
    await promisify(fsync)(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Keeps a file under a second name. With a link, there is no moment at which the first name has no file. */
function keep(absolute: string, backup: string): void {
  try {
    linkSync(native(absolute), native(backup));
  } catch (error) {
    if (codeOf(error) === "EEXIST") throw error;
    renameSync(native(absolute), native(backup));
  }
}

export async function createDraft(root: string, path: string, attributes: FileAttributes): Promise<Draft> {
  await giveWay();
  const { folders, stats } = locate(root, path);
  const temporary = createTemporary(
    folders,
    attributes.mode === undefined && !stats ? USUAL_MODE : PRIVATE_MODE,
  );
  const discard = async (): Promise<void> => rmSync(native(temporary), { force: true });
  try {
    truncateSync(native(temporary), attributes.size);
  } catch (error) {
    await discard();
    throw error;
  }
  return {
    readInto: (target, position) => readAt(temporary, target, position),
    write: (bytes, position) => writeAt(temporary, bytes, position),
    async commit(backup) {
      await finish(temporary, attributes, stats);
      const { absolute, stats: replaced } = locate(root, path);
      if (replaced && !replaced.isFile())
        throw new BadInputError("something that is not a file has taken its name.");
      if (!replaced) mkdirSync(native(dirname(absolute)), { recursive: true });
      else if (backup !== undefined) keep(absolute, locate(root, backup).absolute);
      renameSync(native(temporary), native(absolute));
    },
    discard,
  };
}
