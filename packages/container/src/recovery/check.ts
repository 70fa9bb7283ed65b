import { checkOptions } from "@bitloom/core";
import { pastBadSectors } from "./bad-sectors.js";
import { mend } from "./code/mend.js";
import { joinExtents, overlaps } from "./code/store.js";
import type { Folder } from "./folder.js";
import { isInseparable } from "./format/catalogue.js";
import { weavesOf } from "./format/layout.js";
import { type CheckOptions, checkTarget, openRecovery, type Recovery } from "./open.js";
import { type FileStatus, type RecoveryReport, summarize } from "./report.js";
import { type Finding, type Survey, surveyFiles } from "./survey.js";
import { Work } from "./work.js";

export function statusOf({ state }: Finding, restorable: boolean): FileStatus {
  if (state === "clean" || state === "changed") return state;
  if (!restorable) return "lost";
  return state === "missing" ? "missing" : "repairable";
}

/** Foretells what a repair would do. It decodes only where the outcome depends on the bytes. */
export async function assess(recovery: Recovery, survey: Survey, work: Work): Promise<RecoveryReport> {
  const { name, layout, entries, groups, clean } = recovery;
  const { findings, parity, damage } = survey;
  const table = joinExtents([...findings, parity].flatMap(({ extents }) => extents));
  const { left, margin } = await mend(table, weavesOf(layout), damage, false, work);
  const isMended = (start: number, size: number): boolean =>
    overlaps(left, start, start + size).next().done === true;
  const restorable = findings.map(({ entry }) => isMended(entry.address, entry.size));
  for (const { members } of groups.filter((group) => isInseparable(group, entries))) {
    if (members.some((number) => !restorable[number]))
      for (const number of members) restorable[number] = false;
  }
  const files = findings.map((finding, number) => ({
    path: finding.entry.path,
    status: statusOf(finding, restorable[number]),
    size: finding.entry.size,
  }));
  const status = isMended(layout.parityAddress, layout.paritySize) ? "repairable" : "lost";
  return summarize(files, { path: name, status: clean ? "clean" : status, size: layout.fileSize }, margin);
}

/** Says of each file that a recovery file protects whether it is clean, and if not whether it can be restored. */
export async function checkFiles(
  folder: Folder,
  name: string,
  options: CheckOptions = {},
): Promise<RecoveryReport> {
  checkTarget(folder, name);
  const work = new Work(checkOptions(options, ["memory", "signal", "onProgress"]));
  const disk = pastBadSectors(folder);
  const recovery = await openRecovery(disk, name, options, work);
  return assess(recovery, await surveyFiles(disk, recovery, work), work);
}
