import { sampleText } from "@bitloom/core/testing";
import { compress, inspect } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";

const text = Buffer.from(sampleText(40_000));
const file = compress(text, { blockSize: 10_000 });
const { blocks } = await inspect(file);
const damaged = file.with(blocks[2].position + 99, ~file[blocks[2].position + 99]);

test.each([
  [
    "a flipped byte",
    damaged,
    "",
    /a.blm: block 3 is damaged at byte [\d,]+: checksum mismatch. Try --salvage./,
  ],
  ["a cut", file.subarray(0, -1), "", /truncated/],
  ["an empty file", "", "", /empty/],
  ["trailing garbage", Buffer.concat([file, Buffer.from("x")]), "", /trailing garbage/],
  ["a newer version", file.with(4, 9), "", /format version 9/],
  ["another kind of file", text, "", /not a .blm file/],
  ["too much output", file, "--max-output 32K", /--max-output/],
  ["too much memory", file, "--memory 16K", /--memory/],
])("%s fails with its cause, and leaves only the input", (_, bytes, flags, cause) => {
  const { run, list } = workspace({ "a.blm": bytes });
  expect(run(`decompress --rm a.blm ${flags}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(cause),
  });
  expect(list()).toEqual(["a.blm"]);
});

test("--salvage writes the intact blocks and names the lost range", () => {
  const { run, read } = workspace({ "a.blm": damaged });
  expect(run("decompress --salvage a.blm")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("lost bytes 20000:30000"),
  });
  expect(read("a").equals(Buffer.concat([text.subarray(0, 20_000), text.subarray(30_000)]))).toBe(true);
});

test("--range reads around damage in a file, and works on a pipe", () => {
  const { run } = workspace({ "a.blm": damaged });
  expect(run("-dc --range 9K:12000 a.blm").bytes.equals(text.subarray(9216, 12_000))).toBe(true);
  expect(run("-dc --range 30000: a.blm").bytes.equals(text.subarray(30_000))).toBe(true);
  expect(run("-d --range 5:25000", file).bytes.equals(text.subarray(5, 25_000))).toBe(true);
});

test("test tells a clean file from a lost one", () => {
  const { run } = workspace({ good: file, bad: damaged });
  expect(run("-t good")).toMatchObject({ status: 0, stdout: expect.stringContaining("clean") });
  const result = run("test good bad --json");
  expect([result.status, result.json()]).toMatchObject([
    1,
    [{ status: "clean", size: 40_000 }, { status: "lost" }],
  ]);
});

test("info gives the sizes and the pipeline", () => {
  const { run } = workspace({ a: compress(text, { pipeline: "rle+huffman", blockSize: 10_000 }) });
  expect(run("info a --json").json()).toMatchObject({
    format: "blm",
    size: 40_000,
    frames: 1,
    pipelines: [{ blocks: 4 }],
  });
  expect(run("info a").stdout).toMatch(/original +40,000 bytes[\s\S]*rle.*\+huffman/);
});
