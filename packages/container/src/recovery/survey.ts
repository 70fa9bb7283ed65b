import { equalBytes } from "@bitloom/core";
import { appendDamage, type Damage } from "./code/damage.js";
import { readOnly } from "./code/store.js";
import { findBlocks } from "./find-blocks.js";
import type { Folder, FolderFile } from "./folder.js";
import { type Entry, type Group, groupDigest } from "./format/catalogue.js";
import { type Holding, parityIn } from "./format/packets.js";
import type { Recovery } from "./open.js";
import { DIGEST_SIZE } from "./sha256.js";
import type { Work } from "./work.js";

/** What stands at a recorded path, and where the recorded bytes can still be had. */
export interface Finding extends Holding {
  readonly entry: Entry;
  readonly file: FolderFile | undefined;
  readonly state: "clean" | "damaged" | "missing" | "changed";
  /** The whole SHA-256 of the recorded bytes, if the file still starts with them. */
  readonly digest: Uint8Array | undefined;
}

export interface Survey {
  readonly findings: readonly Finding[];
  readonly parity: Holding;
  /** All the damage, to the files and to the parity. */
  readonly damage: readonly Damage[];
}

type Digests = readonly (Uint8Array | undefined)[];

/** A time must be newer by more than this many milliseconds, since programs that copy times round them. */
const TIME_TOLERANCE = 2;
/** FAT and zip files cut a time to two seconds, so only one that is older by more than this is another time. */
const COARSEST_TICK = 2000;

/** Decay does not set a file's time back, but moving or copying another file over it may. */
export function mayBeAnotherFile({ entry, file }: Finding): boolean {
  if (file?.modified === undefined || entry.modified === undefined) return false;
  return file.size > 0 && file.modified < entry.modified - COARSEST_TICK;
}

export function matchesEntry(digest: Uint8Array, entry: Entry): boolean {
  return equalBytes(digest.subarray(0, entry.digest.length), entry.digest);
}

/** Whether all of a group's digests are known, and are the recorded ones. */
export function matchesGroup(digests: Digests, { members, digest }: Group): boolean {
  const known = members.flatMap((number) => digests[number] ?? []);
  return known.length === members.length && equalBytes(groupDigest(known), digest);
}

function stateOf(entry: Entry, file: FolderFile | undefined, intact: boolean): Finding["state"] {
  if (!file) return "missing";
  if (intact && file.size === entry.size) return "clean";
  if (file.modified === undefined || entry.modified === undefined) return "damaged";
  return file.modified > entry.modified + TIME_TOLERANCE ? "changed" : "damaged";
}

async function digestFiles(
  { entries, groups }: Recovery,
  files: readonly (FolderFile | undefined)[],
  work: Work,
): Promise<Digests> {
  const digests: (Uint8Array | undefined)[] = [];
  for (const [number, entry] of entries.entries()) {
    const file = files[number];
    const digest = file && file.size >= entry.size ? await work.digest(file, 0, entry.size) : undefined;
    digests.push(digest && matchesEntry(digest, entry) ? digest : undefined);
  }
  // If damage has slipped past a short digest, nothing tells which of the group it is in.
  for (const group of groups) {
    if (group.members.every((number) => digests[number]) && !matchesGroup(digests, group))
      for (const number of group.members) digests[number] = undefined;
  }
  return digests;
}

/** Reads every file, and locates the damage. Each path is opened, and so may be refused, before anything is read. */
export async function surveyFiles(folder: Folder, recovery: Recovery, work: Work): Promise<Survey> {
  const { entries, layout, blockSize } = recovery;
  const files: (FolderFile | undefined)[] = [];
  for (const { path } of entries) files.push(await folder.open(path));
  work.begin("checking", layout.total);
  const digests = await digestFiles(recovery, files, work);

  // A file can be had from an intact twin, at no cost in parity.
  const keyOf = ({ size, digest }: Entry): string => `${size}:${String.fromCharCode(...digest)}`;
  const intact = new Map<string, FolderFile | undefined>();
  for (const [number, entry] of entries.entries())
    if (digests[number] && entry.digest.length === DIGEST_SIZE) intact.set(keyOf(entry), files[number]);

  const searched = files.reduce((sum, file, number) => sum + (file && !digests[number] ? file.size : 0), 0);
  work.begin("searching", 2 * searched);
  const findings: Finding[] = [];
  for (const [number, entry] of entries.entries()) {
    const [file, digest] = [files[number], digests[number]];
    const [start, end] = [entry.address, entry.address + entry.size];
    const whole = digest ? file : intact.get(keyOf(entry));
    let holding: Holding = { extents: [], damage: start < end ? [{ start, end, missing: true }] : [] };
    if (whole) holding = { extents: [{ start, end, source: readOnly(whole), offset: 0 }], damage: [] };
    else if (file) holding = await findBlocks(entry, file, blockSize, work);
    findings.push({ ...holding, entry, file, digest, state: stateOf(entry, file, digest !== undefined) });
  }

  const parity = parityIn(readOnly(recovery.file), layout, recovery.places);
  const damage: Damage[] = [];
  for (const holding of [...findings, parity])
    for (const { start, end, missing } of holding.damage) appendDamage(damage, start, end, missing);
  return { findings, parity, damage };
}
