import { deflateSync, gunzipSync, gzipSync } from "node:zlib";
import { sampleText } from "@bitloom/core/testing";
import { encodeBzip2, encodeZ } from "@bitloom/formats";
import { expect, test } from "vitest";
import { testWith } from "../../../../../packages/formats/src/native.fixture.js";
import { swept } from "../../../../../test/sweep.fixture.js";
import { workspace } from "../../command.fixture.js";

const text = Buffer.from(sampleText(5000, 1));

for (const [format, suffix, tool] of swept(
  [
    ["gzip", ".gz", "gzip"],
    ["bzip2", ".bz2", "bzip2"],
    ["z", ".Z", "compress"],
    ["zstd", ".zst", "zstd"],
    ["lz4", ".lz4", "lz4"],
  ],
  3,
)) {
  testWith([tool], `--format ${format} writes a ${suffix} file that ${tool} reads, and the reverse`, () => {
    const folder = workspace({ notes: text });
    const { status, bytes, stderr } = folder.shell(
      `bitloom compress --format ${format} --rm notes && ${tool} -dc notes${suffix} | ${tool} -c | bitloom -d`,
    );
    expect([status, stderr]).toEqual([0, ""]);
    expect(bytes.equals(text)).toBe(true);
    expect(folder.list()).toEqual([`notes${suffix}`]);
  });
}

test("formats are told by content, and suffixes only name the output", () => {
  const [gzip, bzip2, z] = [gzipSync(text), encodeBzip2(text), encodeZ(text)];
  const files = {
    "a.tgz": gzip,
    "b.tbz2": bzip2,
    "c.taz": z,
    "d.Z": z,
    "e.gz": bzip2,
    "f.zz": deflateSync(text),
  };
  const folder = workspace(files);
  const verdicts = folder.run(["test", "--json", ...Object.keys(files)]).json();
  expect(verdicts.map(({ format }) => format)).toEqual(["gzip", "bzip2", "z", "z", "bzip2", "zlib"]);
  expect(folder.run(["decompress", "--rm", ...Object.keys(files)]).status).toBe(0);
  expect(folder.list()).toEqual(["a.tar", "b.tar", "c.tar", "d", "e", "f"]);
  for (const name of folder.list()) expect(folder.read(name).equals(text)).toBe(true);
});

test("a stored name is shown, and never used as a path", () => {
  const header = Buffer.from("\x1f\x8b\x08\x08\0\0\0\0\0\x03stored\n\x1b[0m\0", "latin1");
  const file = Buffer.concat([header, gzipSync(text).subarray(10), gzipSync("")]);
  const folder = workspace({ "a.gz": file });
  expect(folder.run("decompress a.gz").status).toBe(0);
  expect(folder.list()).toEqual(["a", "a.gz"]);
  expect(folder.run("info --json a.gz").json()).toMatchObject({
    format: "gzip",
    size: 5000,
    compressedSize: file.length,
    members: 2,
    storedName: "stored\n\x1b[0m",
  });
  expect(folder.run("info a.gz").stdout).toContain(String.raw`stored name  "stored\n\u001b[0m"`);
});

test("levels reach the formats, and info shows them", () => {
  const { shell } = workspace({ notes: text });
  const info = (flags) => shell(`bitloom -c ${flags} notes | bitloom info --json -`).json();
  expect(info("--format bzip2 -3")).toMatchObject({ level: 3, size: 5000 });
  expect(info("--format z -4")).toMatchObject({ bits: 12, size: 5000 });
  // RFC 1952 gives the extra flags 4 to the fastest level.
  const { bytes } = shell("bitloom -c --format gzip -1 notes");
  expect([bytes[8], gunzipSync(bytes).length]).toEqual([4, 5000]);
});

test("bzip2 on several threads is the one stream that one thread writes", () => {
  // Longer than a chunk of input, whose buffer is reused.
  const input = sampleText(1_200_000, 2);
  const { status, bytes } = workspace({ input }).run("compress --format bzip2 -1 -T 3 -c input");
  expect(status).toBe(0);
  expect(bytes.equals(encodeBzip2(input, { level: 1 }))).toBe(true);
});

test.each([
  ["compress --format gzip -p bwt a.gz", "takes no -p"],
  ["compress --format bzip2 --block-size 1M a.gz", "takes no --block-size"],
  ["compress --format z --protect 5 a.gz", "takes no --protect"],
  ["compress --format bzip2 --flush-timeout 0 a.gz", "cannot flush"],
  ["compress --format z --flush-timeout 9 a.gz", "cannot flush"],
  ["compress --format xz a.gz", "does not write"],
  ["compress --format lz4 -13 a.gz", "from 1 to 12"],
  ["compress --format brotli -c a.gz a.gz", "cannot be joined"],
  ["decompress --salvage a.gz", "--salvage does not apply to gzip"],
])("%s is bad usage", (line, words) => {
  const folder = workspace({ "a.gz": gzipSync(text) });
  expect(folder.run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(words) });
  expect(folder.list()).toEqual(["a.gz"]);
});

test("a format that is not read is named", () => {
  const hex = (digits) => Buffer.from(digits, "hex");
  const files = {
    "a.7z": hex("377abcaf271c0004"),
    "b.lz": hex("4c5a49500100"),
    "c.zip": hex("504b03041400"),
  };
  const folder = workspace(files);
  const { status, stderr } = folder.run(["decompress", ...Object.keys(files)]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/in the 7z format.*\n.*in the lzip format.*\n.*in the zip format/);
  expect(folder.run("info a.7z")).toMatchObject({ status: 1, stderr: expect.stringContaining("7z format") });
  expect(folder.list()).toEqual(Object.keys(files));
});

test("a cut, damage or the output limit leaves no output", () => {
  const bzip2 = encodeBzip2(text);
  const files = {
    "a.gz": gzipSync(text).subarray(0, -1),
    "b.bz2": bzip2.with(10, ~bzip2[10]),
    "c.Z": encodeZ(new Uint8Array(100_000)),
  };
  const folder = workspace(files);
  const { status, stderr } = folder.run(["decompress", "--max-output", "10K", ...Object.keys(files)]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/ends too early.*\n.*checksum mismatch.*\n.*--max-output/);
  expect(folder.list()).toEqual(Object.keys(files));
});

test("trailing garbage fails the command even when quiet, but loses nothing", () => {
  const folder = workspace({ "a.gz": Buffer.concat([gzipSync(text), Buffer.from("more")]) });
  const reported = { status: 1, stderr: expect.stringContaining("trailing garbage") };
  expect(folder.run("decompress --rm a.gz")).toMatchObject(reported);
  expect(folder.list()).toEqual(["a.gz"]);
  expect(folder.run("decompress -q a.gz")).toMatchObject(reported);
  expect(folder.read("a").equals(text)).toBe(true);
  expect(folder.run("test --json a.gz").json()).toMatchObject([{ status: "lost" }]);
  expect(folder.run("info --json a.gz").json()).toMatchObject({ trailingGarbage: 4 });
});
