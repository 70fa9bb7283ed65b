// A container's limits, as Linux's control groups state them in either version. A group is bound by those above it.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const ROOT = "/sys/fs/cgroup";

export interface GroupLimits {
  /** The CPU quota, in cores. */
  readonly cores: number;
  /** In bytes. */
  readonly memory: number;
}

/** A file's text, or none where there is no such file. */
export function readSystemFile(path: string): string {
  try {
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

/** "max", -1 and a missing file all mean that there is no limit. */
function toLimit(value: number): number {
  return value > 0 ? value : Number.POSITIVE_INFINITY;
}

/** A group's folder and those above it. A container may see its own group at the top, under its host's name for it. */
function foldersOf(mount: string, group: string): string[] {
  const folder = posix.join(mount, group);
  return group === "/" ? [folder] : [folder, ...foldersOf(mount, posix.dirname(group))];
}

/** The tightest limits on this process, or `Infinity`. */
export function readGroupLimits(): GroupLimits {
  const cores: number[] = [];
  const memory: number[] = [];
  for (const [, controllers, group] of readSystemFile("/proc/self/cgroup").matchAll(/^\d+:(.*?):(\/.*)$/gm)) {
    const names = controllers.split(",");
    if (!names.some((name) => ["", "cpu", "memory"].includes(name))) continue;
    for (const folder of foldersOf(posix.join(ROOT, controllers), group)) {
      const read = (file: string): number[] =>
        readSystemFile(posix.join(folder, file)).split(" ").map(Number);
      if (controllers === "") {
        const [quota, period] = read("cpu.max");
        cores.push(quota / period);
        memory.push(...read("memory.max"), ...read("memory.high"));
      }
      if (names.includes("cpu")) cores.push(read("cpu.cfs_quota_us")[0] / read("cpu.cfs_period_us")[0]);
      if (names.includes("memory")) memory.push(...read("memory.limit_in_bytes"));
    }
  }
  return { cores: Math.min(...cores.map(toLimit)), memory: Math.min(...memory.map(toLimit)) };
}
