import { type BigIntStats, constants, lstatSync } from "node:fs";
import { open } from "node:fs/promises";
import { warn, writing } from "../failure.js";
import { isSameFile, refuseInput, statOf } from "./aliases.js";
import { alreadyExists, type Chunks, type FileSettings, writeAtomically } from "./atomic-file.js";
import { FileWriter } from "./file-writer.js";
import { mayBeGarbled, nativePath } from "./names.js";
import { checkStandardOutput, writeDescriptor, writeStandardOutput } from "./standard-output.js";

export interface OutputSettings extends FileSettings {
  /** Lets the output take the place of `source`. No other input is ever written over. */
  readonly inPlace?: boolean;
}

/** The descriptor behind a name such as /dev/stdout, which looks like a file if the shell has redirected it to one. */
function descriptorOf(path: string): number | undefined {
  const [, stream, digits] = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/.exec(path) ?? [];
  if (stream) return stream === "out" ? 1 : 2;
  return digits ? Number(digits) : undefined;
}

/** Throws if an output is one of the inputs that have been noted. */
export function checkOutput(path: string): void {
  if (path === "-") checkStandardOutput();
  else refuseInput(`the output ${path}`, statOf(path));
}

/**
 * Writes a stream to a path, or to standard output for `-`. A file gets its name only once it is complete.
 *
 * @returns whether the data went into a regular file
 */
export async function writeOutput(
  path: string,
  chunks: Chunks,
  settings: OutputSettings = {},
): Promise<boolean> {
  if (path === "-") {
    await writeStandardOutput(chunks);
    return false;
  }
  const existing = statOf(path);
  if (existing?.isDirectory()) throw new Error(`cannot write ${path}: it is a directory.`);
  const descriptor = existing?.isFile() ? descriptorOf(path) : undefined;
  const replacesSource = descriptor === undefined && isSameFile(existing, settings.source);
  if (!(settings.inPlace && replacesSource)) checkOutput(path);

  if (descriptor !== undefined) await writeDescriptor(path, descriptor, chunks);
  else if (existing && !existing.isFile()) await writeDevice(path, existing, chunks, settings);
  else {
    if (!settings.force && lstatSync(nativePath(path), { throwIfNoEntry: false })) throw alreadyExists(path);
    if (mayBeGarbled(path))
      warn(
        `${path}: if this name was not UTF-8, it was changed on the way here, as npm and npx do. Use > FILE.`,
      );
    await writeAtomically(path, chunks, settings, replacesSource);
    return true;
  }
  return false;
}

/** A device or a named pipe is written in place: renaming over it would destroy it. */
async function writeDevice(
  path: string,
  stats: BigIntStats,
  chunks: Chunks,
  { force }: OutputSettings,
): Promise<void> {
  const isDisk = stats.isBlockDevice();
  if (isDisk && !force) throw new Error(`${path} is a block device. Use -f to overwrite it.`);
  // With O_EXCL, Linux refuses a disk that is mounted.
  const exclusive = isDisk && process.platform === "linux" ? constants.O_EXCL : 0;
  const handle = await writing(path, open(nativePath(path), constants.O_WRONLY | exclusive));
  try {
    const writer = new FileWriter(handle);
    for await (const chunk of chunks) await writing(path, writer.write(chunk));
    await writing(path, writer.flush());
    if (isDisk) await writing(path, handle.sync());
  } finally {
    await handle.close();
  }
}
