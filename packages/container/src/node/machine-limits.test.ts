import { afterAll, expect, test, vi } from "vitest";

const GIB = 2 ** 30;
const machine = vi.hoisted(() => ({ cores: 0, memory: 0, files: {} }));

vi.mock("node:os", () => ({ availableParallelism: () => machine.cores, totalmem: () => machine.memory }));
vi.mock("node:fs", () => ({
  existsSync: (path) => path in machine.files,
  readFileSync: (path) => `${machine.files[path]}\n`,
}));
vi.spyOn(process, "constrainedMemory").mockReturnValue(0);

// Test files share their modules, so the mocks need fresh ones, and must leave none behind.
vi.resetModules();
const { WorkerPool } = await import("./worker-pool.js");
afterAll(() => {
  vi.restoreAllMocks();
  vi.resetModules();
});

const groups = (membership, files) => ({
  "/proc/self/cgroup": membership,
  ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`/sys/fs/cgroup/${path}`, text])),
});
const VERSION_1 = "5:pids:/docker/a\n4:memory:/docker/a\n2:cpu,cpuacct:/docker/a\n0::/";

test.each([
  ["no limits", {}, 256],
  ["limits that say so", groups("0::/a", { "a/cpu.max": "max 100000", "a/memory.max": "max" }), 256],
  ["a quota of 2.5 cores", groups("0::/", { "cpu.max": "250000 100000" }), 3],
  ["a quota of a tenth", groups("0::/", { "cpu.max": "10000 100000" }), 1],
  ["a parent's quota", groups("0::/a/b", { "a/cpu.max": "200000 50000", "a/b/cpu.max": "900000 100000" }), 4],
  ["1 GiB", groups("0::/a/b", { "a/memory.max": GIB, "a/b/memory.max": "max" }), 4],
  ["1 GiB before throttling", groups("0::/", { "memory.high": GIB, "memory.max": 8 * GIB }), 4],
  ["128 MiB", groups("0::/", { "memory.max": GIB / 8 }), 1],
  [
    "a quota of version 1, seen from inside",
    groups(VERSION_1, { "cpu,cpuacct/cpu.cfs_quota_us": 600_000, "cpu,cpuacct/cpu.cfs_period_us": 100_000 }),
    6,
  ],
  [
    "1 GiB and no quota, in version 1",
    groups(VERSION_1, {
      "cpu,cpuacct/cpu.cfs_quota_us": -1,
      "cpu,cpuacct/cpu.cfs_period_us": 100_000,
      "memory/memory.limit_in_bytes": "9223372036854771712",
      "memory/docker/a/memory.limit_in_bytes": GIB,
    }),
    4,
  ],
  ["ulimit -v 8000000", { "/proc/self/limits": "Max address space    8192000000    unlimited    bytes" }, 6],
])("on 384 cores with %s, a pool has the threads that fit", (_, files, threads) => {
  Object.assign(machine, { cores: 384, memory: 512 * GIB, files });
  expect(new WorkerPool(new URL("file:///worker.js")).threads).toBe(threads);
});
