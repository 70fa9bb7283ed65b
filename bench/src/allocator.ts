import { spawnSync } from "node:child_process";

const KEEP_MEMORY = { MALLOC_TRIM_THRESHOLD_: String(2 ** 30), MALLOC_MMAP_THRESHOLD_: String(2 ** 25) };

/**
 * Runs the benchmark in a process whose glibc keeps the memory that is freed, unless this is one. Otherwise it gives
 * pages back in spells, on either side, and touching them again takes longer than a quick codec does.
 *
 * @returns whether it did so
 */
export function runAgainKeepingMemory(): boolean {
  if (process.platform !== "linux" || process.env.MALLOC_TRIM_THRESHOLD_) return false;
  console.log("\nStarting again, with an allocator that keeps freed memory.\n");
  const env = { ...process.env, ...KEEP_MEMORY };
  process.exitCode =
    spawnSync(process.execPath, process.argv.slice(1), { env, stdio: "inherit" }).status ?? 1;
  return true;
}
