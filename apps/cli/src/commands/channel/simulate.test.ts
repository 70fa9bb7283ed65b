import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { baselines } from "@bitloom/measures/named";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE, swept } from "../../../../../test/sweep.fixture.js";
import { workspace } from "../../command.fixture.js";
import { pointsArgument, shardArgument } from "./simulate-arguments.js";
import { crossingOf } from "./simulate-limit.js";
import { mergeShards } from "./simulate-merge.js";
import { toResult } from "./simulate-results.js";

const hasParallel = /GNU parallel/.test(spawnSync("parallel", ["--version"]).stdout ?? "");
if (!hasParallel) console.warn("Skipping the test of shards under GNU parallel, which is not installed.");

const PLUGIN = `export default { name: "acme", codecs: [{ id: "acme/thrice", role: "protect", summary: "Three copies.",
  encode: (input) => Uint8Array.from({ length: 3 * input.length }, (_, index) => input[Math.floor(index / 3)]),
  decode: (input) => new Uint8Array(input.length / 3).map((_, index) => {
    const [a, b, c] = input.subarray(3 * index);
    return (a & b) | (a & c) | (b & c);
  }),
}] };`;

test("threads change nothing, even with a plugin and a stop at some errors", () => {
  const { run } = workspace({ "acme.mjs": PLUGIN });
  const line = "simulate --plugin acme.mjs -p acme/thrice --channel bsc --at 0.01 --errors 200 --json";
  const [alone] = run(`${line} -T 1`).json();
  expect(run(`${line} -T 2`).json()).toEqual([alone]);
  expect(alone).toMatchObject({ at: 0.01, frameErrors: 200, frameBits: 1024, rate: 1 / 3 });
  expect(alone.frames).toBeGreaterThan(600);
  const exact = 3 * 0.01 ** 2 - 2 * 0.01 ** 3;
  expect(Math.abs(alone.ber / exact - 1)).toBeLessThan(0.2);
});

test.runIf(hasParallel && EXHAUSTIVE)("shards under GNU parallel merge into what one run gives", () => {
  const { shell, run } = workspace();
  const line = "simulate -p hamming --at 2,4 --frames 10000 --seed 9";
  const merged = shell(
    `HOME=. parallel node '"$BITLOOM"' ${line} --shard {}/3 ::: 1 2 3 | bitloom simulate --merge - --json`,
  );
  expect(merged.stdout).toBe(run(`${line} --json`).stdout);
  expect(merged.json().map(({ frames }) => frames)).toEqual([10_000, 10_000]);
});

test("it prints a table or CSV, and plots the uncoded curve and the limit", () => {
  const { run, read, write } = workspace();
  write("a.csv", run("simulate -p hamming --at 0:4:8,20 --frames 500 --csv").stdout);
  expect(String(read("a.csv"))).toMatch(/^at,frames,frameErrors,bitErrors,ber,fer,.*\n0,500,/);
  expect(run("simulate --merge a.csv --plot a.svg").stdout).toMatch(
    /Eb\/N0 \(dB\) +frames +frame errors +FER +95% interval/,
  );
  expect(String(read("a.svg"))).toMatch(
    /^<svg.*Shannon limit \(soft BPSK\): 0\.5\d dB.*uncoded bit error rate/s,
  );
  expect(String(read("a.svg"))).not.toMatch(/NaN|Infinity/);
});

test("several codes give one report and one plot, each with its distance from the limit", () => {
  const { run, read, write } = workspace({
    "h.alist": "4 2\r\n2 3\r\n1 2 2 1\r\n3 3\r\n1\r\n1 2\r\n1 2\r\n2\r\n1 2 3\r\n2 3 4\r\n",
  });
  const line =
    "simulate -p polar -p ldpc:alist=h.alist --channel awgn:modulation=qam16 --at 4,6 --frames 300 --target 0.1 -T 1";
  const results = run(`${line} --json --plot a.svg`).json();
  expect(results.map(({ pipeline }) => pipeline)).toEqual([
    ...Array(2).fill("polar:n=128,k=64,list=8,chain=uplink"),
    ...Array(2).fill("ldpc-matrix:alist=h.alist,iterations=50"),
  ]);
  const [{ limit, gap, targetGap }] = results;
  expect([limit, gap]).toEqual([expect.closeTo(2.11, 1), expect.closeTo(1.89, 1)]);
  expect(targetGap).toBeCloseTo(crossingOf(results.slice(0, 2), 0.1) - limit, 2);
  expect(String(read("a.svg"))).toMatch(/Shannon limit \(soft QAM16\): 2\.1\d dB.*dB: polar.*ldpc-matrix/s);
  write("a.json", JSON.stringify(results));
  expect(run("simulate --merge a.json --target 0.1").stdout).toMatch(
    /^polar.* dB from the limit.*\nldpc-matrix/s,
  );
});

test("a curve is crossed on a straight line through the logarithms, and never beyond its points", () => {
  const curve = [
    { at: 3, fer: 0.001 },
    { at: 1, fer: 0.1 },
    { at: 4, fer: 0 },
  ];
  expect([0.01, 0.5, 1e-4].map((target) => crossingOf(curve, target))).toEqual([2, undefined, undefined]);
});

test("the example plugin's soft code runs over its own channel, on threads too", () => {
  const example = fileURLToPath(new URL("../../../../../examples/acme", import.meta.url));
  const line = `simulate --plugin ${example} -p acme/parity --channel acme/laplace --at 6 --frames 250000 --json`;
  const { run } = workspace();
  const [result] = run(`${line} -T 1`).json();
  if (EXHAUSTIVE) expect(run(`${line} -T 2`).json()).toEqual([result]);
  expect(result).toMatchObject({ frameBits: 4, rate: 0.8, gap: expect.closeTo(6 - result.limit, 2) });
  // From hard decisions it would correct nothing.
  expect(result.ber).toBeLessThan((0.9 * Math.exp(-Math.sqrt(4 * 0.8 * 10 ** 0.6))) / 2);
});

test.each(
  swept(
    [
      ["-p bwt --at 1", /bwt is not a channel code/],
      ["-p rs:polynomial=0x11b --at 1", /not primitive/],
      ["-p rs --channel bsc --at 0.1,2", /from 0 to 1, not 2/],
      ["-p rs", /give the values of ebN0 with --at/],
      ["-p rs --at 1 --errors 5 --shard 1/2", /--shard needs --frames/],
    ],
    2,
  ),
)("refuses %s", (line, reason) => {
  const { status, stderr } = workspace().run(`simulate ${line}`);
  expect([status, stderr]).toEqual([2, expect.stringMatching(reason)]);
});

test("points and shards are read as people write them", () => {
  expect(pointsArgument("-1:0.1:-0.7, 1e-3,3:5,4")).toEqual([-1, -0.9, -0.8, -0.7, 0.001, 3, 4, 5]);
  for (const text of ["", "1,,2", "0:8:1", "1:0:2", "3dB"]) expect(() => pointsArgument(text)).toThrow();
  expect(shardArgument("0/4")).toEqual(shardArgument("4/4"));
  for (const text of ["5/4", "0/0", "2"]) expect(() => shardArgument(text)).toThrow();
});

test("the limits for rate 1/2 are the textbook's", () => {
  expect(baselines({ id: "awgn" }, { decisions: "soft" }, 0.5).limit).toBeCloseTo(0.187, 3);
  expect(baselines({ id: "bsc" }, {}, 0.5).limit).toBeCloseTo(0.110028, 6);
  expect(baselines({ id: "bec" }, {}, 0.5).limit).toBeCloseTo(0.5, 9);
  expect(baselines({ id: "bsec" }, { e: 0.1 }, 0.621411).limit).toBeCloseTo(0.05, 5);
  expect(baselines({ id: "bsc" }, {}, 1).limit).toBeUndefined();
});

describe("merging", () => {
  const conditions = { pipeline: "hamming", channel: "bsc", seed: 1, frameBits: 4, rate: 4 / 7 };
  const tally = { frames: 50, frameErrors: 2, bitErrors: 3, squaredBitErrors: 5 };
  const shard = (index, changes) =>
    JSON.stringify([
      { ...toResult(0.1, [tally], conditions, { shard: index, shards: 2, totalFrames: 100 }), ...changes },
    ]);
  const merge = (...contents) => {
    const { path } = workspace({ ...contents });
    return mergeShards(contents.map((_, index) => path(String(index))));
  };

  test("adds the counts, from a file in UTF-16 too", async () => {
    const [result] = await merge(shard(2), Buffer.from(`\ufeff${shard(1)}`, "utf16le"));
    expect(result).toMatchObject({ frames: 100, frameErrors: 4, bitErrors: 6, fer: 0.04, ber: 0.015 });
  });

  test.each([
    [[shard(1)], /shard 2\/2 at 0.1 is missing/],
    [[shard(1), shard(1)], /given twice/],
    [[shard(1), shard(2, { seed: 2 })], /seed is 1 in .* and 2 in/],
    [[shard(1), shard(2, { frames: 60, totalFrames: 120 })], /totalFrames is 100/],
    [[shard(1), shard(2, { frameErrors: 70 })], /do not fit together/],
    [[shard(1), shard(2).slice(0, 50)], /not complete JSON/],
    [[shard(1), ""], /no results/],
    [["Eb/N0 frames\n1 100\n"], /--json or --csv/],
  ])("refuses what is not one whole run: %#", async (contents, reason) => {
    await expect(merge(...contents)).rejects.toThrow(reason);
  });
});
