// Keeps every output off every input, under whatever name, link or redirection the two meet.
import { type BigIntStats, fstatSync, readFileSync, statSync } from "node:fs";
import { nativePath } from "./names.js";

interface KnownInput {
  readonly name: string;
  readonly stats: BigIntStats;
}

/** All that this run has read or will read, by identity. */
const inputs = new Map<string, KnownInput>();
/** Those of them that are disks. */
const disks: KnownInput[] = [];

/** What a path leads to, or nothing if that cannot be told. Whoever opens it will report why. */
export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(nativePath(path), { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The same for all names of one file or disk. Pipes and terminals store nothing, and have none. */
export function identityOf(stats: BigIntStats | undefined): string | undefined {
  if (stats?.isBlockDevice()) return `disk ${stats.rdev}`;
  // Some network file systems number no files.
  return stats?.isFile() && stats.ino !== 0n ? `file ${stats.dev} ${stats.ino}` : undefined;
}

export function isSameFile(left: BigIntStats | undefined, right: BigIntStats | undefined): boolean {
  return identityOf(left) !== undefined && identityOf(left) === identityOf(right);
}

export function noteInput(name: string, stats: BigIntStats | undefined): void {
  const identity = identityOf(stats);
  if (!stats || !identity || inputs.has(identity)) return;
  inputs.set(identity, { name, stats });
  if (stats.isBlockDevice()) disks.push({ name, stats });
}

/** Notes inputs before any is opened, so that the work on one cannot overwrite the next. */
export function noteInputs(paths: readonly string[]): void {
  for (const path of paths) {
    if (path === "-") noteInput("standard input", fstatSync(0, { bigint: true }));
    else noteInput(path, statOf(path));
  }
}

/** What Linux says of a disk, such as the file behind a loop device. */
function readDiskFact(device: bigint, fact: string): string | undefined {
  const major = (device >> 8n) & 0xfffn;
  const minor = (device & 0xffn) | ((device >> 12n) & 0xfff00n);
  try {
    return readFileSync(`/sys/dev/block/${major}:${minor}/${fact}`, "utf8").trimEnd();
  } catch {
    return undefined;
  }
}

/** The file or disk of which a disk is a view: a loop device's file, or a partition's whole disk. */
function backingOf(stats: BigIntStats): BigIntStats | undefined {
  if (!stats.isBlockDevice()) return undefined;
  const file = readDiskFact(stats.rdev, "loop/backing_file");
  const disk = /^DEVNAME=(.*)$/m.exec(readDiskFact(stats.rdev, "../uevent") ?? "")?.[1];
  return file ? statOf(file) : disk ? statOf(`/dev/${disk}`) : undefined;
}

function isViewOf(view: BigIntStats | undefined, whole: BigIntStats): boolean {
  return view !== undefined && (isSameFile(view, whole) || isViewOf(backingOf(view), whole));
}

/** The input that writing to a file or a disk would change. */
function inputUnder(output: BigIntStats | undefined): KnownInput | undefined {
  const identity = identityOf(output);
  if (!output || !identity) return undefined;
  const same = inputs.get(identity);
  if (same) return same;
  if (!output.isBlockDevice()) return disks.find(({ stats }) => isViewOf(stats, output));
  return [...inputs.values()].find(
    ({ stats }) =>
      isViewOf(stats, output) || isViewOf(output, stats) || (stats.isFile() && stats.dev === output.rdev),
  );
}

/** Throws if an output, named as in "the output a.blm", is an input. */
export function refuseInput(outputName: string, output: BigIntStats | undefined): void {
  const input = inputUnder(output);
  if (!input) return;
  const relation = isSameFile(input.stats, output) ? "is the same file as" : "shares its storage with";
  const inputName = input.name === "standard input" ? input.name : `the input ${input.name}`;
  throw new Error(`${outputName} ${relation} ${inputName}, so it was not written.`);
}
