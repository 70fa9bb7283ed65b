import { brotliCompressSync, gzipSync } from "node:zlib";
import { compress } from "bitloom";
import { expect, test } from "vitest";
import { workspace } from "../command.fixture.js";

test("compare sets real sizes beside the entropy", () => {
  const data = Buffer.from("aabc".repeat(1000));
  const [report] = workspace({ data }).run("compare data -p huffman -p default --json").json();
  expect(report).toMatchObject({ bytes: 4000, entropy: 1.5 });
  expect(report.results).toMatchObject(
    ["huffman", "default"].map((pipeline) => ({
      pipeline,
      verified: true,
      size: compress(data, { pipeline }).length,
    })),
  );
});

test("compare --text gives the textbook's table for its proverb", () => {
  const run = workspace().run("compare --text IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN --json");
  expect(run).toMatchObject({ status: 0, stderr: "" });
  const { uncoded, entropy, results } = run.json();
  expect(uncoded).toBe(400);
  const counts = [12, 5, 5, 4, 4, 4, 3, 3, 2, 2, 2, 1, 1, 1, 1];
  expect(entropy).toBeCloseTo(
    counts.reduce((sum, count) => sum + (count / 50) * Math.log2(50 / count), 0),
    9,
  );
  expect(Object.fromEntries(results.map(({ pipeline, bits }) => [pipeline, bits]))).toMatchObject({
    laplace: 343,
    kt: 323,
    "escape-a": 291,
    "escape-d": 280,
    enumerative: 284,
    lzw: 291,
    "ppm:order=5,escape=a,update=full": 250,
    "ppm:order=5,escape=d,update=full": 231,
  });
});

test.each(["", "data --text a", "data --alphabet ab"])("compare %s is bad usage", (line) => {
  expect(workspace({ data: "ab" }).run(`compare ${line}`).status).toBe(2);
});

test("compare sets files of the other formats beside the presets", () => {
  const data = Buffer.from("aabc".repeat(1000));
  const [{ results }] = workspace({ data }).run("compare data --json").json();
  const others = results.filter(({ format }) => format !== "blm");
  expect(others.map(({ format }) => format)).toEqual(["gzip", "bzip2", "lz4", "zstd", "zstd", "brotli"]);
  expect(results.every(({ verified }) => verified)).toBe(true);
  expect([others[0].size, others[5].size]).toEqual([gzipSync(data).length, brotliCompressSync(data).length]);
});
