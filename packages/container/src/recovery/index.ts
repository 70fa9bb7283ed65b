export { blobFolder } from "./blob-folder.js";
export { checkFiles } from "./check.js";
export type { Draft, FileAttributes, Folder, FolderFile } from "./folder.js";
export type { CheckOptions } from "./open.js";
export { type ProtectOptions, type ProtectReport, protectFiles } from "./protect.js";
export { type RepairOptions, repairFiles } from "./repair.js";
export type { FileReport, FileStatus, RecoveryReport } from "./report.js";
export type { RecoveryProgress } from "./work.js";
