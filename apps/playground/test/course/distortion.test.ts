import { binaryEntropy } from "@bitloom/measures";
import { expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../../test/sweep.fixture.js";
import { pointsOf, rowsOf } from "./drawings.fixture.js";
import { select, study, texts } from "./lessons.fixture.js";

const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));

/** The values at which some marks of a `density-cells` drawing stand. */
function placesOf(markup, [low, high], selector, attribute) {
  const [{ x1, x2 }] = select(markup, "line.axis");
  return select(markup, selector).map((mark) => low + ((high - low) * (mark[attribute] - x1)) / (x2 - x1));
}

test("differential entropy: the cells are as wide as is said, and H + log Δ comes to Laplace's log(2e/L)", async () => {
  const { at, data, bars } = await study("differential-entropy", { density: "laplace" });
  expect(placesOf(at(1), data.range, "line.threshold", "x1")).toEqual(near([-4, -2, 0, 2, 4]));
  const exact = Math.log2((2 * Math.E) / Math.SQRT2);
  expect(bars).toEqual(near([exact, exact, 2.047096]));
});

test("a Gaussian process: the second sample adds the entropy of its prediction error", async () => {
  const { data, bars } = await study("gaussian-process", { correlation: "1.25 0.5" });
  const bits = (variance) => Math.log2(2 * Math.PI * Math.E * variance) / 2;
  expect(pointsOf(data, "what the last adds", 1).map(([, y]) => y)).toEqual(
    near([bits(1.25), bits(1.25 - 0.25 / 1.25)], 6),
  );
  // This is w(t) + w(t - 1) / 2, for white w of variance 1.
  expect(bars[2]).toBeCloseTo(2.047096, 6);
  await expect(study("gaussian-process", { correlation: "1 0.9" })).rejects.toThrow(
    "no process has this correlation",
  );
});

test.each([
  ["hamming", [0.6, 0.8, 1], 0],
  ["absolute", [3, 2.8, 3.6], 1],
  ["squared", [29.8, 24.8, 20.8], 2],
])("the %s measure: each try's cost, with the least as the limit", async (measure, costs, best) => {
  const { data, ending, bars } = await study("distortion-measures", { numbers: "1 1 2 3 13", measure });
  expect(bars).toEqual(near(costs));
  expect(ending.bars.findIndex(({ limit }) => limit)).toBe(best);
  expect(pointsOf(data, data.series[0].name, 3).slice(-3)).toEqual([
    [5, 4],
    [5, 13],
    [5, 4],
  ]);
});

test("coin tosses: Hamming's code changes at most one in seven, and one in eight on average", async () => {
  const { at, bars } = await study("covering-codes", { tosses: "1001110 0011001" });
  const { restored } = rowsOf(at());
  expect([restored.word, restored.marked("bad"), texts(at(), "dd")]).toEqual([
    "10011000011001",
    [6],
    ["0100 1001"],
  ]);
  expect([bars[1], 1 - binaryEntropy(bars[2])]).toEqual(near([1 / 8, 4 / 7], 9));
});

test("Blahut: a coin's rounds stay above h(p) - h(D), and end where its slope is the one chosen", async () => {
  const { data, steps } = await study("blahut", { distortions: "0 1\n1 0", source: "7 3", slope: 3 });
  const path = pointsOf(data.plot, "earlier rounds", steps.length - 1);
  const curve = (distortion) => binaryEntropy(0.3) - binaryEntropy(distortion);
  for (const [distortion, rate] of path) expect(rate).toBeGreaterThanOrEqual(curve(distortion) - 1e-12);
  for (const [distortion, rate] of pointsOf(data.plot, "R(D)", 0))
    expect(rate).toBeCloseTo(curve(distortion), 3);
  expect(path.at(-1)).toEqual(near([1 / 9, curve(1 / 9)]));
  expect(pointsOf(data.plot, "this round", 1)).toEqual([path[1]]);
});

test("a source through a channel: with one use, sending it as it is meets the limit", async () => {
  const bars = async (values) => (await study("source-through-channel", { noise: 0.25, ...values })).bars;
  expect(await bars({ uses: 1 })).toEqual(near([0.25, 0.25], 6));
  expect(await bars({ uses: 1, source: "gaussian" })).toEqual(near([0.2, 0.2], 6));
  expect(await bars({ uses: 3, source: "gaussian" })).toEqual(near([1 / 13, 0.2 ** 3], 6));
});

test("reverse water-filling: the water stands level inside the columns, and adds up to the error", async () => {
  const { at, bars } = await study("reverse-water-filling", { variances: "16 8 1", percent: 20 });
  const [grounds, waters] = [select(at(), "rect.ground"), select(at(), "rect.water")];
  const unit = Number(grounds[2].height);
  expect(waters.map(({ height }) => height / unit)).toEqual(near([2, 2, 1]));
  expect(waters.map(({ y, height }) => Number(y) + Number(height))).toEqual(
    near(grounds.map(({ y, height }) => Number(y) + Number(height))),
  );
  expect([texts(at(), "g.column"), texts(at(0), "g.column"), bars[1]]).toEqual([
    ["1.5", "1", "0"],
    ["0", "0", "0"],
    expect.closeTo(2.5),
  ]);
  // The variance is 4/3, and an error of 15% of it is below the whole spectrum.
  const process = await study("process-distortion", { coefficients: "0.5", percent: 15 });
  expect([process.data.frames.at(-1).level, process.bars[1]]).toEqual(near([0.2, Math.log2(1 / 0.2) / 2], 5));
});

test("Lloyd: the marks end on Max's levels, and no step raises the error", async () => {
  const { at, data, steps, bars } = await study("lloyd");
  const places = (step, selector, attribute) => placesOf(at(step), data.range, selector, attribute);
  expect(places(undefined, "circle.level", "cx")).toEqual(near([-1.51, -0.453, 0.453, 1.51], 1));
  const levels = places(2, "circle.level", "cx");
  expect(places(2, "line.threshold", "x1")).toEqual(
    near(
      levels.slice(1).map((level, index) => (level + levels[index]) / 2),
      6,
    ),
  );
  const errors = steps.map((step) => Number(step.match(/error is ([\d.]+)\./)[1]));
  expect(errors).toEqual(errors.toSorted((left, right) => right - left));
  expect(bars.slice(1)).toEqual(near([0.117482, 1 / 16], 4));

  const own = await study("lloyd", { numbers: "0 2 4 10 14", levels: 2 });
  expect(placesOf(own.at(), own.data.range, "circle.level", "cx")).toEqual(near([2, 12]));
  expect(own.bars[2]).toBeLessThanOrEqual(own.bars[1]);
});

test("vector quantization: each spoke ends at the nearest codeword, and pairs do better than samples", async () => {
  const { at, bars } = await study("vector-quantization", { size: 4 });
  const codewords = select(at(3), "circle.codeword");
  for (const spoke of select(at(3), "path.spokes")[0].d.split("M").slice(1)) {
    const [x, y, toX, toY] = spoke.split(/[ L]/).map(Number);
    expect(Math.hypot(x - toX, y - toY)).toBeCloseTo(
      Math.min(...codewords.map(({ cx, cy }) => Math.hypot(x - cx, y - cy))),
      6,
    );
  }
  // Lloyd-Max at 1 bit has 0.3634. The limit is a quarter of the geometric mean of the eigenvalues 1.8 and 0.2.
  expect([bars[0], bars[2]]).toEqual([expect.closeTo(0.3634, 1), expect.closeTo(0.15, 6)]);
  expect(bars).toEqual(bars.toSorted((left, right) => right - left));
});

test.runIf(EXHAUSTIVE)(
  "the gap: Max's 0.009501 at 4 bits, 0.2546 with entropy coding, and less with the trellis",
  async () => {
    const [lloyd, constrained, uniform, trellis] = (await study("quantizer-gap")).bars;
    expect([lloyd, constrained]).toEqual(near([4 + Math.log2(0.009501) / 2, 0.2546], 3));
    expect(uniform).toBeCloseTo(0.27, 1);
    expect(trellis).toBeGreaterThan(0);
    expect(trellis).toBeLessThan(0.15);
  },
);
