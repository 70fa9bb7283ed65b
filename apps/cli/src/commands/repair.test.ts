import { statSync, utimesSync } from "node:fs";
import { sampleText } from "@bitloom/core/testing";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";

const text = Buffer.from(sampleText(50_000));
const file = Buffer.from(compress(text, { pipeline: "store", protect: 10, blockSize: 10_000 }));
const repairable = Buffer.from(file).fill(0, 0, 2000);
const lost = Buffer.from(file).fill(0, 12_000, 30_000);

test("--protect writes what the library does, and info shows it", () => {
  const { run, read } = workspace({ a: text });
  expect(run("compress a -p store --protect 10% --block-size 10000").status).toBe(0);
  expect(read("a.blm").equals(file)).toBe(true);
  expect(run("info a.blm").stdout).toMatch(/protection +10%/);
  for (const flags of ["--protect 0", "--protect 10 -p rs", "--protect 10 --format raw"])
    expect(run(`-c a ${flags}`).status).toBe(2);
});

test("decompress repairs with no flag, and warns", () => {
  const result = workspace().run("-d", repairable);
  expect(result).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/repaired [\d,]+ damaged bytes, with \d+% of the margin left/),
  });
  expect(result.bytes.equals(text)).toBe(true);
});

test("test tells clean, repairable and lost apart", () => {
  const { run } = workspace({ file, repairable, lost });
  expect(run("test file repairable")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/file: clean.*100%.*\nrepairable: repairable.*margin/),
  });
  const result = run("test file repairable lost --json");
  expect([result.status, result.json().map(({ status }) => status)]).toEqual([
    1,
    ["clean", "repairable", "lost"],
  ]);
});

test("repair restores the file byte for byte, in place or elsewhere", () => {
  const { run, read, path, list } = workspace({ a: repairable });
  utimesSync(path("a"), 1e9, 1e9);
  expect(run("repair a -o b").status).toBe(0);
  expect([read("a").equals(repairable), read("b").equals(file)]).toEqual([true, true]);
  expect(run("repair a -q --json").json().status).toBe("repaired");
  expect([read("a").equals(file), statSync(path("a")).mtimeMs, list()]).toEqual([true, 1e12, ["a", "b"]]);
});

test("beyond repair, the file is left alone and the lost range is named", () => {
  const { run, read, list } = workspace({ "a.blm": lost });
  for (const line of ["repair a.blm", "decompress a.blm"])
    expect(run(line)).toMatchObject({ status: 1, stderr: expect.stringContaining("lost bytes 10000:30000") });
  expect([list(), read("a.blm").equals(lost)]).toEqual([["a.blm"], true]);
  expect(
    run("-dc --salvage a.blm").bytes.equals(Buffer.concat([text.subarray(0, 10_000), text.subarray(30_000)])),
  ).toBe(true);
});

test("damage that looks like the start of a gzip file is repaired too", () => {
  const misleading = Buffer.from(file).fill("1f8b08", 0, 3, "hex");
  const { run } = workspace({ "a.blm": misleading, b: misleading });
  expect(run("info b --format blm --json").json().size).toBe(text.length);
  expect(run("-dc a.blm").bytes.equals(text)).toBe(true);
});
