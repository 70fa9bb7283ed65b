import { chmodSync, chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";

const allowed = vi.hoisted(() => ({ group: true }));

// As for a user who is not root: no file can be given away, and a group only if it is theirs.
vi.mock("node:fs", async (original) => {
  const fs = await original();
  function fchownSync(descriptor, owner, group) {
    if (owner !== -1 || !allowed.group) throw Object.assign(new Error("not permitted"), { code: "EPERM" });
    fs.fchownSync(descriptor, owner, group);
  }
  return { ...fs, fchownSync };
});

// Test files share their modules, so the mock needs fresh ones, and must leave none behind.
vi.resetModules();
const { diskFolder } = await import("./folder.js");
afterAll(() => {
  vi.resetModules();
});

test.runIf(process.geteuid?.() === 0).each([
  [true, 4242, 0o640],
  [false, process.getegid?.(), 0o600],
])(
  "a replaced file keeps its group, or else that group's rights go to no other: %s",
  async (group, gid, mode) => {
    const root = mkdtempSync(join(tmpdir(), "bitloom-draft-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const path = join(root, "file");
    writeFileSync(path, "old");
    chownSync(path, 4242, 4242);
    chmodSync(path, 0o640);
    allowed.group = group;
    await (await diskFolder(root).create("file", { size: 1, mode: 0o640 })).commit();
    expect([statSync(path).gid, statSync(path).mode & 0o777]).toEqual([gid, mode]);
  },
);
