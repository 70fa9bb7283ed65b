import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, cpSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { describe, expect, test } from "vitest";
import { COMMAND, workspace } from "../command.fixture.js";

const repairable = Buffer.from(compress(sampleText(20_000), { pipeline: "store", protect: 10 })).fill(
  0,
  0,
  500,
);
const onLinux = process.platform === "linux";
const canChangeUser = process.getuid?.() === 0 && spawnSync("setpriv", ["--version"]).status === 0;

/** A folder that anyone may write, with the file `a`, and a way to run the command as user 5001. */
function shared(owner, group, mode) {
  const space = workspace({ a: repairable });
  chownSync(space.path("a"), owner, group);
  chmodSync(space.path("a"), mode);
  chmodSync(space.path("."), 0o777);
  // That user may not be able to reach the checkout.
  cpSync(dirname(COMMAND), space.path("dist"), { recursive: true });
  const user = "setpriv --reuid 5001 --regid 5001 --groups 6001 node dist/bitloom.js";
  const access = (name) => {
    const { uid, gid, mode } = statSync(space.path(name));
    return `${uid}:${gid} ${(mode & 0o777).toString(8)}`;
  };
  return { ...space, access, asUser: (line) => space.shell(`${user} ${line}`) };
}

describe.skipIf(!canChangeUser)("owners", () => {
  test("root keeps both owner and group", () => {
    const { run, access } = shared(5002, 6002, 0o640);
    expect(run("a -p store").stderr).toBe("");
    expect(access("a.blm")).toBe("5002:6002 640");
  });

  test("the group is kept where the owner cannot be, and repair says so", () => {
    const { asUser, access } = shared(5002, 6001, 0o660);
    expect(asUser("a -p store")).toMatchObject({ status: 0, stderr: "" });
    expect(asUser("repair a")).toMatchObject({ status: 0, stderr: expect.stringContaining("owner 5002") });
    expect([access("a.blm"), access("a")]).toEqual(["5001:6001 660", "5001:6001 660"]);
  });

  test.each([
    [0o640, "600"],
    [0o664, "644"],
    [0o604, "600"],
  ])("where the group cannot be kept, the mode %d gives nobody more", (mode, narrowed) => {
    const { asUser, access } = shared(5001, 6002, mode);
    expect(asUser("a -p store")).toMatchObject({ status: 0, stderr: expect.stringContaining("group 6002") });
    expect(access("a.blm")).toBe(`5001:5001 ${narrowed}`);
  });
});

test.runIf(onLinux)("times are kept to the microsecond, before 1970 too", () => {
  const times = [
    "-315619200",
    "-86400.000001",
    "-0.5",
    "0",
    "1700000000.999999",
    "1234567890.123457",
    "4102444800.000001",
  ];
  const { shell, path } = workspace();
  const make = times.map((time, index) => `touch -d @${time} f${index}`).join("; ");
  expect(shell(`${make}; bitloom --rm f* && bitloom -d f*`)).toMatchObject({ status: 0, stderr: "" });
  const kept = times.map((_, index) => statSync(path(`f${index}`), { bigint: true }).mtimeNs);
  const nanoseconds = (time) => BigInt(time.split(".")[0] + (time.split(".")[1] ?? "").padEnd(9, "0"));
  expect(kept).toEqual(times.map(nanoseconds));
});

test.runIf(onLinux).each(["repair a", "noise a --channel bsc:p=0.1 -qf -o a", "-d a -o b --rm -q"])(
  "as Windows demands, no file is open when it is replaced or removed: %s",
  (line) => {
    const likeWindows = `
      const fs = require("node:fs");
      const isOpen = (path) => fs.readdirSync("/proc/self/fd").some((fd) => {
        try { return fs.readlinkSync("/proc/self/fd/" + fd) === fs.realpathSync(path); } catch { return false; }
      });
      for (const name of ["rename", "unlink"]) {
        const real = fs.promises[name];
        fs.promises[name] = async (...paths) => {
          if (paths.some(isOpen)) throw new Error("the file is open");
          fs.writeFileSync("seen", "");
          return real(...paths);
        };
      }`;
    const { shell, list } = workspace({ a: repairable, "windows.cjs": likeWindows });
    expect(shell(`node -r ./windows.cjs "$BITLOOM" ${line}`)).toMatchObject({ status: 0, stderr: "" });
    expect(list()).toContain("seen");
  },
);
