/**
 * The state of one file.
 *
 * - `clean`: as it was recorded.
 * - `repairable`, `missing`: damaged or gone, and it can be restored.
 * - `repaired`: it has been restored.
 * - `changed`: it differs and is newer, so its owner has edited it.
 * - `lost`: damaged or gone, and it cannot be restored.
 */
export type FileStatus = "clean" | "repairable" | "missing" | "repaired" | "changed" | "lost";

/** What a check or a repair says of one file. */
export interface FileReport {
  /** From the recovery file's folder. */
  readonly path: string;
  readonly status: FileStatus;
  /** The size that it should have. */
  readonly size: number;
  /** Where the file that it replaced is kept, if that was edited, or older than the recorded one. */
  readonly backup?: string;
  /** Why a repair that was due did not take place, unless the status says so. */
  readonly error?: string;
}

/** What `checkFiles` and `repairFiles` resolve to. */
export interface RecoveryReport {
  /** The gravest status of any file, the recovery file included. A missing file counts as repairable. */
  readonly status: Exclude<FileStatus, "missing">;
  /** The share of the parity that the worst codeword did not need. Changed files use it up as damage does. */
  readonly margin: number;
  readonly files: readonly FileReport[];
  /** The recovery file itself. */
  readonly recovery: FileReport;
}

const GRAVEST_FIRST = ["lost", "repairable", "repaired", "changed"] as const;

export function summarize(
  files: readonly FileReport[],
  recovery: FileReport,
  margin: number,
): RecoveryReport {
  const present = new Set(
    [...files, recovery].map(({ status }) => (status === "missing" ? "repairable" : status)),
  );
  return { status: GRAVEST_FIRST.find((status) => present.has(status)) ?? "clean", margin, files, recovery };
}
