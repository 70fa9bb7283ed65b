import { spawnSync } from "node:child_process";
import { createRandom } from "@bitloom/core";
import { compress, decompress } from "bitloom";
import { describe, expect, onTestFinished, test } from "vitest";
import { workspace } from "../command.fixture.js";

const data = Buffer.from(createRandom(1).bytes(1_310_720));
const packed = compress(data, { pipeline: "store" });
const losetup = (...words) => spawnSync("losetup", words, { encoding: "utf8" });
const canMakeDisks = process.getuid?.() === 0 && losetup("--find").status === 0;

/** A block device over a file of the test's own. */
function attach(file) {
  const disk = losetup("--find", "--show", file).stdout.trim();
  expect(disk).toMatch(/^\/dev\/loop\d+$/);
  onTestFinished(() => void losetup("--detach", disk));
  return disk;
}

describe.skipIf(!canMakeDisks)("a block device", () => {
  test("is read whole from standard input", () => {
    const { shell, path } = workspace({ image: data });
    const disk = attach(path("image"));
    expect(data.equals(decompress(shell(`bitloom -p store < ${disk}`).bytes))).toBe(true);
    expect(shell(`bitloom noise --channel bsc:p=0 < ${disk}`).bytes.equals(data)).toBe(true);
  });

  test("gets all of standard output, or there is an error", () => {
    const { shell, path, read } = workspace({ image: Buffer.alloc(data.length, 1), "x.blm": packed });
    const disk = attach(path("image"));
    expect(shell(`bitloom -dc x.blm > ${disk}`).status).toBe(0);
    expect(read("image").equals(data)).toBe(true);
    expect(shell(`bitloom -dc x.blm x.blm > ${disk}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("disk is full"),
    });
    expect(shell(`bitloom info x.blm > ${disk}; head -c 4 ${disk}`).stdout).toBe("file");
  });

  test("is overwritten by -o only with -f, zeros and all, and never if it is the input", () => {
    const zeros = Buffer.alloc(data.length);
    const { run, path, read } = workspace({ image: data, "x.blm": compress(zeros, { pipeline: "fast" }) });
    const disk = attach(path("image"));
    expect(run(`-d x.blm -o ${disk}`)).toMatchObject({ status: 1, stderr: expect.stringContaining("-f") });
    for (const line of [`${disk} -o ${disk}`, `image -o ${disk}`, `${disk} -o image`])
      expect(run(`-f ${line}`)).toMatchObject({ status: 1, stderr: expect.stringContaining("the input") });
    expect(read("image").equals(data)).toBe(true);
    expect(run(`-df x.blm -o ${disk}`).status).toBe(0);
    expect(read("image").equals(zeros)).toBe(true);
  });
});

test.each(["", "-d", "analyze", "integers unary"])(
  "a directory as standard input fails: bitloom %s",
  (line) => {
    expect(workspace().shell(`bitloom ${line} < .`)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("it is a directory"),
    });
  },
);

test("a redirected file is read from where the shell left it", () => {
  const { bytes } = workspace({ a: "head\nrest" }).shell("{ read line; bitloom -p store; } < a");
  expect(String(Buffer.from(decompress(bytes)))).toBe("rest");
});

test.each(["-dc x.blm", "list --json"])("a last write that is cut short is an error: %s", (line) => {
  const { shell } = workspace({ "x.blm": compress(data.subarray(0, 5000), { pipeline: "store" }) });
  expect(shell(`ulimit -f 1; bitloom ${line} > out`)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("cannot write standard output"),
  });
});

test("-o /dev/fd/N writes to what the shell opened", () => {
  const { shell, read } = workspace({ "x.blm": packed });
  expect(shell("bitloom -d x.blm -o /dev/fd/3 3> out").status).toBe(0);
  expect(read("out").equals(data)).toBe(true);
});
