import { BadInputError, checkInteger, checkOptions } from "@bitloom/core";
import { joinExtents, readOnly } from "./code/store.js";
import { writeParity } from "./code/table.js";
import { type Draft, type Folder, type FolderFile, isUnchanged } from "./folder.js";
import { BLOCK_CHECKS_SIZE, countBlocks, writeBlockChecks } from "./format/block-checks.js";
import { type Entry, writeCatalogue } from "./format/catalogue.js";
import type { ListedFile } from "./format/file-list.js";
import { weavesOf } from "./format/layout.js";
import { parityIn, sealPackets } from "./format/packets.js";
import { pathFault } from "./format/paths.js";
import { checkTarget } from "./open.js";
import { type Plan, planRecovery } from "./plan.js";
import { createSha256 } from "./sha256.js";
import { Work, type WorkOptions } from "./work.js";

/** The options of `protectFiles`. */
export interface ProtectOptions extends WorkOptions {
  /** The parity, from 1 to 100 percent of the files' bytes; 10 if absent. */
  readonly percent?: number;
  /** Whether an existing recovery file may be replaced. */
  readonly force?: boolean;
}

/** What `protectFiles` resolves to. */
export interface ProtectReport {
  /** How many files are protected. */
  readonly count: number;
  /** Their bytes. */
  readonly size: number;
  /** The bytes of the recovery file. */
  readonly recoverySize: number;
}

interface Original extends ListedFile {
  readonly address: number;
  readonly file: FolderFile;
}

const DEFAULT_PERCENT = 10;
/** The files are read once for their checksums, and once for each weave. */
const READINGS = 3;
const OWNER_BITS = 0o600;
const READ_WRITE_BITS = 0o666;

async function openOriginals(folder: Folder, name: string, paths: Iterable<string>): Promise<Original[]> {
  if (typeof paths !== "object" || typeof paths?.[Symbol.iterator] !== "function")
    throw new BadInputError("the paths must be a list of strings.");
  const originals: Original[] = [];
  let address = 0;
  for (const path of [...new Set(paths)].filter((other) => other !== name).sort()) {
    const fault = typeof path === "string" ? pathFault(path) : "is not a string";
    if (fault) throw new BadInputError(`cannot protect ${JSON.stringify(path)}: the path ${fault}.`);
    const file = await folder.open(path);
    if (!file) throw new BadInputError(`cannot protect ${path}: there is no such file.`);
    originals.push({ path, size: file.size, mode: file.mode, modified: file.modified, address, file });
    address += file.size;
  }
  if (originals.length === 0) throw new BadInputError("there are no files to protect.");
  return originals;
}

/** Parity gives away the data, so only those who may read every file may read it. */
function modeFor(originals: readonly Original[]): number | undefined {
  if (originals.some(({ mode }) => mode === undefined)) return undefined;
  return OWNER_BITS | originals.reduce((common, { mode = 0 }) => common & mode, READ_WRITE_BITS);
}

async function describe(original: Original, blockSize: number, work: Work): Promise<Entry> {
  const { file, size } = original;
  const hash = createSha256();
  const blockChecks = new Uint8Array(BLOCK_CHECKS_SIZE * countBlocks(size, blockSize));
  let position = 0;
  for await (const chunk of work.chunks(file, 0, size, blockSize)) {
    hash.update(chunk);
    if (blockChecks.length > 0) writeBlockChecks(blockChecks, chunk, position, blockSize);
    position += chunk.length;
  }
  return { ...original, digest: hash.digest(), blockChecks };
}

async function writeRecovery(
  draft: Draft,
  originals: readonly Original[],
  plan: Plan,
  work: Work,
): Promise<void> {
  const { layout } = plan;
  work.begin("protecting", READINGS * layout.total + layout.paritySize + layout.fileSize);
  const entries: Entry[] = [];
  for (const original of originals) entries.push(await describe(original, plan.blockSize, work));
  const table = joinExtents([
    ...originals.map(({ address, size, file }) => ({
      start: address,
      end: address + size,
      source: readOnly(file),
      offset: 0,
    })),
    ...parityIn(draft, layout).extents,
  ]);
  for (const weave of weavesOf(layout)) await writeParity(table, weave, work);
  const parityDigest = await work.digest(table, layout.parityAddress, layout.paritySize);
  await sealPackets(draft, layout, writeCatalogue(entries, plan, parityDigest), work);
}

/**
 * Writes a recovery file for some files of a folder, which are only read.
 *
 * @param name the recovery file, such as "photos.blp". It stands directly in the folder
 * @param paths the files. The recovery file itself is passed over
 */
export async function protectFiles(
  folder: Folder,
  name: string,
  paths: Iterable<string>,
  options: ProtectOptions = {},
): Promise<ProtectReport> {
  checkTarget(folder, name);
  const { percent = DEFAULT_PERCENT, force } = checkOptions(options, [
    "percent",
    "force",
    "signal",
    "onProgress",
  ]);
  checkInteger("the percentage", percent, 1, 100);
  const refuseExisting = async (): Promise<void> => {
    if (!force && (await folder.open(name)))
      throw new BadInputError(`${name} already exists. Use -f (force) to overwrite it.`);
  };
  const originals = await openOriginals(folder, name, paths);
  await refuseExisting();
  const work = new Work(options);
  const plan = await planRecovery(originals, percent);
  const draft = await folder.create(name, { size: plan.layout.fileSize, mode: modeFor(originals) });
  try {
    await writeRecovery(draft, originals, plan, work);
    for (const original of originals) {
      if (!isUnchanged(original, await folder.open(original.path)))
        throw new BadInputError(
          `${original.path} changed while it was read, so no recovery file was written.`,
        );
    }
    await refuseExisting();
    await draft.commit();
  } catch (error) {
    await draft.discard();
    throw error;
  }
  return { count: originals.length, size: plan.layout.total, recoverySize: plan.layout.fileSize };
}
