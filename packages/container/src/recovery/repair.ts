import { checkOptions, equalBytes, messageOf } from "@bitloom/core";
import { pastBadSectors } from "./bad-sectors.js";
import { assess, statusOf } from "./check.js";
import { mend } from "./code/mend.js";
import { type Extent, joinExtents, type Store } from "./code/store.js";
import { type Draft, type FileAttributes, type Folder, isUnchanged } from "./folder.js";
import { isInseparable } from "./format/catalogue.js";
import { weavesOf } from "./format/layout.js";
import { parityIn, sealPackets } from "./format/packets.js";
import { type CheckOptions, checkTarget, openRecovery, type Recovery } from "./open.js";
import { type FileReport, type RecoveryReport, summarize } from "./report.js";
import {
  type Finding,
  matchesEntry,
  matchesGroup,
  mayBeAnotherFile,
  type Survey,
  surveyFiles,
} from "./survey.js";
import { Work } from "./work.js";

/** The options of `repairFiles`. */
export interface RepairOptions extends CheckOptions {
  /** Whether to replace changed files too. Each is kept beside its replacement, as NAME.bak. */
  readonly force?: boolean;
}

/** Files are put in place this many at a time, since each waits for the disk. */
const COMMITS_AT_ONCE = 16;

function isZeros(bytes: Uint8Array): boolean {
  for (let index = 0; index < bytes.length; index++) if (bytes[index] !== 0) return false;
  return true;
}

/** One repair. Whatever is not clean is rebuilt as a draft, even if it is not to be replaced: others may need its bytes. */
class Repair {
  readonly #folder: Folder;
  readonly #recovery: Recovery;
  readonly #survey: Survey;
  readonly #work: Work;
  /** The drafts that are neither committed nor discarded, by path. */
  readonly #drafts: Map<string, Draft> = new Map();

  constructor(folder: Folder, recovery: Recovery, survey: Survey, work: Work) {
    this.#folder = folder;
    this.#recovery = recovery;
    this.#survey = survey;
    this.#work = work;
  }

  async run(force: boolean): Promise<RecoveryReport> {
    try {
      const { layout } = this.#recovery;
      const { findings, damage } = this.#survey;
      const table = await this.#copyToDrafts();
      const { margin } = await mend(table, weavesOf(layout), damage, true, this.#work);
      this.#work.begin("verifying", this.#draftedSize());
      const verified = await this.#verify(table);
      const files: FileReport[] = [];
      for (let first = 0; first < findings.length; first += COMMITS_AT_ONCE) {
        const batch = findings.slice(first, first + COMMITS_AT_ONCE);
        files.push(
          ...(await Promise.all(
            batch.map((finding, index) => this.#settle(finding, verified[first + index], force)),
          )),
        );
        this.#work.advance(0);
      }
      return summarize(files, await this.#settleRecovery(table), margin);
    } finally {
      for (const draft of this.#drafts.values()) await draft.discard();
    }
  }

  #draftedSize(): number {
    const { clean, layout } = this.#recovery;
    const unclean = this.#survey.findings.filter(({ state }) => state !== "clean");
    return unclean.reduce((sum, { entry }) => sum + entry.size, clean ? 0 : layout.fileSize);
  }

  async #create(path: string, { size, mode, modified }: FileAttributes): Promise<Draft> {
    const draft = await this.#folder.create(path, { size, mode, modified });
    this.#drafts.set(path, draft);
    return draft;
  }

  /** Starts the drafts from what was found, and returns the table in which they stand for their files. */
  async #copyToDrafts(): Promise<Store> {
    const { name, file, layout, clean } = this.#recovery;
    const { findings, parity } = this.#survey;
    const places: (readonly Extent[])[] = [];
    const copied: (readonly Extent[])[] = [];
    for (const { entry, state, extents } of findings) {
      if (state === "clean") places.push(extents);
      else {
        const source = await this.#create(entry.path, entry);
        places.push([{ start: entry.address, end: entry.address + entry.size, source, offset: 0 }]);
        copied.push(extents);
      }
      this.#work.advance(0);
    }
    if (clean) places.push(parity.extents);
    else {
      const draft = await this.#create(name, {
        size: layout.fileSize,
        mode: file.mode,
        modified: file.modified,
      });
      places.push(parityIn(draft, layout).extents);
      copied.push(parity.extents);
    }

    const table = joinExtents(places.flat());
    this.#work.begin("copying", this.#draftedSize());
    for (const { start, end, source, offset } of copied.flat()) {
      let address = start;
      for await (const chunk of this.#work.chunks(source, offset, end - start)) {
        // A draft starts as zeros, and so a sparse file stays sparse.
        if (!isZeros(chunk)) await table.write(chunk, address);
        address += chunk.length;
      }
    }
    return table;
  }

  /** Reads each draft back, and says for each file whether a recorded SHA-256 vouches for it. */
  async #verify(table: Store): Promise<boolean[]> {
    const digests: (Uint8Array | undefined)[] = [];
    for (const { entry, state, digest: known } of this.#survey.findings) {
      const digest = state === "clean" ? known : await this.#work.digest(table, entry.address, entry.size);
      digests.push(digest && matchesEntry(digest, entry) ? digest : undefined);
    }
    const { groups, entries } = this.#recovery;
    for (const group of groups) {
      const decides = isInseparable(group, entries) || group.members.every((number) => digests[number]);
      if (decides && !matchesGroup(digests, group))
        for (const number of group.members) digests[number] = undefined;
    }
    return digests.map((digest) => digest !== undefined);
  }

  async #settle(finding: Finding, verified: boolean, force: boolean): Promise<FileReport> {
    const { entry, file, state } = finding;
    const report = { path: entry.path, status: statusOf(finding, verified), size: entry.size };
    if (state === "clean" || (state === "changed" && !force)) return report;
    if (verified) return this.#commit(report, file, state === "changed" || mayBeAnotherFile(finding));
    return state === "changed" ? { ...report, error: "too little is left to restore it as it was." } : report;
  }

  async #settleRecovery(table: Store): Promise<FileReport> {
    const { name, file, layout, parityDigest, catalogueBytes } = this.#recovery;
    const report = { path: name, size: layout.fileSize };
    const draft = this.#drafts.get(name);
    if (!draft) return { ...report, status: "clean" };
    const digest = await this.#work.digest(table, layout.parityAddress, layout.paritySize);
    if (!equalBytes(digest, parityDigest)) return { ...report, status: "lost" };
    await sealPackets(draft, layout, catalogueBytes, this.#work);
    return this.#commit({ ...report, status: "repairable" }, file, false);
  }

  /** Puts a verified draft in place of what was `found`. A failure is reported, and does not stop the others. */
  async #commit(
    report: FileReport,
    found: FileAttributes | undefined,
    keeping: boolean,
  ): Promise<FileReport> {
    const { path } = report;
    try {
      if (!isUnchanged(found, await this.#folder.open(path)))
        return { ...report, error: "it changed during the repair." };
      const backup = keeping ? await this.#backupPath(path) : undefined;
      await this.#drafts.get(path)?.commit(backup);
      this.#drafts.delete(path);
      return { ...report, status: "repaired", ...(backup && { backup }) };
    } catch (error) {
      return { ...report, error: messageOf(error) };
    }
  }

  async #backupPath(path: string): Promise<string> {
    for (let number = 1; ; number++) {
      const backup = `${path}.bak${number > 1 ? number : ""}`;
      if (!this.#drafts.has(backup) && !(await this.#folder.open(backup))) return backup;
    }
  }
}

/**
 * Restores the files that a recovery file protects, and that file too. Each is replaced only by one that matches a
 * recorded SHA-256. Those that cannot be restored are left untouched, and are `lost` in the report.
 */
export async function repairFiles(
  folder: Folder,
  name: string,
  options: RepairOptions = {},
): Promise<RecoveryReport> {
  checkTarget(folder, name);
  const { force = false } = checkOptions(options, ["force", "memory", "signal", "onProgress"]);
  const work = new Work(options);
  const disk = pastBadSectors(folder);
  const recovery = await openRecovery(disk, name, options, work);
  const survey = await surveyFiles(disk, recovery, work);
  const isDue = ({ state }: Finding): boolean => (state === "changed" ? force : state !== "clean");
  if (recovery.clean && !survey.findings.some(isDue)) return assess(recovery, survey, work);
  return new Repair(folder, recovery, survey, work).run(force);
}
