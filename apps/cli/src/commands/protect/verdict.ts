import { lstatSync } from "node:fs";
import { dirname, join } from "node:path";
import type { FileReport, FileStatus, RecoveryReport } from "@bitloom/container/recovery";
import { formatCount, isDamage } from "@bitloom/core";
import { describeError, printable, reportFailure, warn } from "../../failure.js";
import { nativePath } from "../../io/names.js";
import { printReport } from "../../report.js";
import { realPath } from "./names.js";
import { withSession } from "./session.js";

interface RecoveryOptions {
  readonly memory?: number;
  readonly force?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

/** A file's report, with paths from the current folder. */
type FileVerdict = Omit<FileReport, "path"> & { readonly file: string };

export interface RecoveryVerdict {
  readonly file: string;
  readonly status: RecoveryReport["status"] | "unreadable";
  readonly format: "blp";
  readonly margin?: number;
  readonly files?: readonly FileVerdict[];
  readonly recovery?: FileVerdict;
  readonly error?: string;
}

const STATUSES: readonly FileStatus[] = ["clean", "repaired", "repairable", "missing", "changed", "lost"];

export function countFiles(count: number): string {
  return `${formatCount(count)} ${count === 1 ? "file" : "files"}`;
}

/** Checks or repairs, and reports each failure. */
async function judge(
  path: string,
  repairing: boolean,
  { memory, force, quiet }: RecoveryOptions,
): Promise<RecoveryVerdict> {
  try {
    const place = lstatSync(nativePath(path)).isSymbolicLink() ? realPath(path) : path;
    const report = await withSession(place, quiet, ({ library, folder, name, work }) =>
      repairing
        ? library.repairFiles(folder, name, { memory, force, ...work })
        : library.checkFiles(folder, name, { memory, ...work }),
    );
    const fromHere = ({ path: inner, backup, ...rest }: FileReport): FileVerdict => ({
      file: join(dirname(place), inner),
      ...rest,
      backup: backup && join(dirname(place), backup),
    });
    const [files, recovery] = [report.files.map(fromHere), fromHere(report.recovery)];
    for (const { file, status, error } of [...files, recovery]) {
      if (error) reportFailure(new Error(`left untouched: ${error}`), file);
      else if (status === "lost")
        reportFailure(
          new Error(
            repairing ? "lost: it is beyond repair, and was left untouched." : "lost: it is beyond repair.",
          ),
          file,
        );
      else if (status === "changed" && repairing)
        warn(
          `${file}: changed since it was protected, and left as it is. -f restores it, and keeps this as a backup.`,
        );
    }
    return { file: path, status: report.status, format: "blp", margin: report.margin, files, recovery };
  } catch (error) {
    reportFailure(error, path);
    return {
      file: path,
      status: isDamage(error) ? "lost" : "unreadable",
      format: "blp",
      error: describeError(error),
    };
  }
}

/** A line for each file that is listed, and then one for the whole. */
function describe(
  { file, status, margin = 0, files, recovery }: RecoveryVerdict,
  listed: (file: FileVerdict) => boolean,
): string[] {
  if (!files || !recovery) return [`${file}: ${status}`];
  const counts = STATUSES.flatMap((kind) => {
    const count = files.filter((other) => other.status === kind).length;
    return count > 0 ? [`${countFiles(count)} ${kind}`] : [];
  });
  if (recovery.status !== "clean") counts.push(`the recovery file ${recovery.status}`);
  return [
    ...files
      .filter(listed)
      .map(
        (each) =>
          `${each.file}: ${each.status}${each.backup ? `; the one that it replaced is now ${each.backup}` : ""}`,
      ),
    `${file}: ${counts.join(", ")}, with ${Math.floor(100 * margin)}% of the margin left`,
  ];
}

function printLines(verdict: RecoveryVerdict, listed: (file: FileVerdict) => boolean): void {
  // A name with a line break in it must not pass for the report on another file.
  const lines = describe(verdict, listed).map((line) => printable(line).replaceAll("\n", "\\x0a"));
  if (verdict.status !== "unreadable") printReport(false, undefined, () => lines);
}

/** `test` on a recovery file. The caller prints the JSON, as one of a list. */
export async function testRecovery(path: string, options: RecoveryOptions): Promise<RecoveryVerdict> {
  const verdict = await judge(path, false, options);
  if (!options.json && !options.quiet) printLines(verdict, () => true);
  return verdict;
}

/** `repair` on a recovery file. */
export async function repairRecovery(path: string, options: RecoveryOptions): Promise<void> {
  const verdict = await judge(path, true, options);
  if (options.json) printReport(true, verdict, String);
  else if (!options.quiet) printLines(verdict, ({ status }) => status === "repaired");
}
