// Each drawing of part 1, against facts that are worked out here or printed in the source texts.
import { bernoulliSource, typicalSet } from "@bitloom/measures";
import { expect, test } from "vitest";
import { pointsAt } from "../../src/course/drawings/plot.js";
import { select, study, texts } from "./lessons.fixture.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);
const percent = (style, name) => Number(new RegExp(`(?:^|;)${name}:([^%]*)%`).exec(style)[1]);
const heights = (series, step) => pointsAt(series, step).map(({ y }) => Number(y.toFixed(4)));

test.each([
  ["entropy", { weights: "1/2 1/4 1/8 1/8" }, 1.75],
  ["divergence", { truth: "4 2 1 1", belief: "1 1 2 4" }, 2.625],
])("%s: the columns have the area of the level that is drawn across them", async (id, values, mean) => {
  const { at, bars } = await study(id, values);
  const [zero, one] = [...at().matchAll(/translate\(0 ([\d.]+)\)/g)].map(([, y]) => Number(y));
  const columns = select(at(), "rect.piece");
  const area = sum(columns.map(({ width, height }) => width * height));
  expect(area / sum(columns.map(({ width }) => Number(width))) / (zero - one)).toBeCloseTo(mean);
  expect((zero - /translate\(26 ([\d.]+)\)/.exec(at())[1]) / (zero - one)).toBeCloseTo(mean);
  expect(bars[0]).toBeCloseTo(mean);
});

test("mutual information: the spans add up and overlap as the identities say", async () => {
  // Y is the first of X's two fair bits, and one more of its own.
  const { at } = await study("mutual-information", { joint: "1 1 0 0; 1 1 0 0; 0 0 1 1; 0 0 1 1" });
  const spans = select(at(), "li").map(({ inner }) => {
    const [{ style }] = select(inner, "i");
    const [from, size] = ["margin-left", "width"].map((name) => Math.round((3 * percent(style, name)) / 100));
    return `${texts(inner, "code")} ${from}-${from + size} ${texts(inner, "b")}`;
  });
  expect(spans).toEqual([
    "H(X,Y) 0-3 3",
    "H(X) 0-2 2",
    "H(Y|X) 2-3 1",
    "H(Y) 1-3 2",
    "H(X|Y) 0-1 1",
    "I(X;Y) 1-2 1",
  ]);
});

test("the plots show each point from its step on", async () => {
  const mixture = (await study("concavity", { first: "0", second: "1" })).data.series[2];
  expect([2, 3, 4].map((step) => heights(mixture, step))).toEqual([[], [0], [0, 1]]);
  // A chain that alternates has one bit, in its first letter.
  expect(heights((await study("entropy-rate", { rows: "0 1; 1 0" })).data.series[0], 4)).toEqual([
    1, 0.5, 0.3333, 0.25,
  ]);
  const counted = pointsAt((await study("counting-words")).data.series[0], 5);
  expect(counted.map(({ x, y }) => Math.round(2 ** (x * y)))).toEqual([2, 3, 5, 8, 13]);
  const { series } = (await study("composition", { text: "abab" })).data;
  expect(series.map((each) => heights(each, 4).at(-1))).toEqual([4, 2.585]);
});

test("the typical set: the bars are binomial, and the marked ones are the set that the library counts", async () => {
  const { at, data } = await study("typical-set", { chance: "0.2", tolerance: "0.1" });
  const [chances, words] = ["probability", "words"].map((name) =>
    select(select(at(0), `g.${name}`)[0].inner, ".bar"),
  );
  expect(words.map(({ height }) => Math.round(height / words[0].height))).toEqual([1, 5, 10, 10, 5, 1]);
  expect(chances[2].height / chances[0].height).toBeCloseTo((10 * 0.2 ** 2) / 0.8 ** 2);
  for (const [step, classes] of data.entries()) {
    const typical = classes.filter((kind) => kind.typical);
    const { probability } = typicalSet(bernoulliSource([0.8, 0.2]), classes.length - 1, 0.1);
    expect(sum(typical.map((kind) => kind.probability))).toBeCloseTo(probability, 9);
    expect(select(at(step), ".typical")).toHaveLength(2 * typical.length);
  }
});

test("a table fills row by row, with bars to scale", async () => {
  const { at } = await study("empirical-entropy", { text: "aaabaaab" });
  expect(texts(at(1), "td").slice(0, 9)).toEqual([
    "only the alphabet",
    "1",
    "–",
    "order 0",
    "0.811",
    "1",
    "order 1",
    "",
    "",
  ]);
  expect(
    select(at(1), "i")
      .slice(0, 3)
      .map(({ style }) => Math.round(percent(style, "width"))),
  ).toEqual([100, 81, 0]);
});

test("the complexities: the slides' phrases, and a sequence in which each word joins two earlier ones", async () => {
  const tapes = select((await study("phrase-complexity")).at(), ".tape");
  expect(tapes.map(({ inner }) => texts(inner, "b").join(" ")).slice(1)).toEqual([
    "1 2 2 12 1 121 212",
    "1 2 21 211 21212",
  ]);
  for (const text of ["abaababaabaab", "abracadabra", "aaaaaaaaaaaaaaab"]) {
    const { at, bars } = await study("additive-complexity", { text });
    const words = select(at(), "tr")
      .slice(1)
      .map(({ inner }) => texts(inner, "td")[1]);
    expect([words.length, words.at(-1)]).toEqual([bars[1], text]);
    for (const [index, word] of words.entries()) {
      const earlier = words.slice(0, index);
      expect(
        word.length === 1 || earlier.some((left) => earlier.some((right) => left + right === word)),
      ).toBe(true);
    }
  }
  expect((await study("kolmogorov", { data: "random" })).bars).toEqual([20_003, 20_000]);
});
