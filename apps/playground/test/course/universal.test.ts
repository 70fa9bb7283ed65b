// Each drawing of part 3, against facts that are worked out here or printed in the source texts.
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { traceOf } from "../../src/lessons/stages.js";
import { PROVERB, readText } from "../../src/lessons/texts.js";
import { Intervals } from "../../src/steps/drawings/intervals.js";
import { MergingTree } from "../../src/steps/drawings/merging-tree.js";
import { readTree, select, study, texts } from "./lessons.fixture.js";

const tapesOf = (markup) => select(markup, ".tape").map(({ inner }) => texts(inner, "b"));
const cellsOf = (markup, role) => texts(markup, `g.${role}`).join("");

/** The cells at the two ends of a strip's arrow, if they are on one row. */
function arrowOf(markup) {
  const cells = select(markup, "g").map(({ transform }) =>
    Number.parseFloat(transform.slice("translate(".length)),
  );
  const numbers = select(markup, ".arrow")[0].d.match(/[\d.]+/g);
  return [numbers[0], numbers[6]].map((x) => cells.findLastIndex((left) => left < x));
}

test("two passes: the flags are the drawn tree's levels, the letters follow, and the totals are the textbook's", async () => {
  const { at, tapesAt } = await study("two-pass");
  const leaves = readTree(at()).sort((left, right) => left.path.length - right.path.length);
  const [code, [text]] = tapesOf(tapesAt());
  expect(code.slice(0, -15).map((flags) => flags.replaceAll("0", "").length)).toEqual(
    [0, 1, 2, 3, 4, 5, 6].map((depth) => leaves.filter(({ path }) => path.length === depth).length),
  );
  expect(code.slice(-15).map((bits) => String.fromCharCode(Number.parseInt(bits, 2)))).toEqual(
    leaves.map(({ name }) => name),
  );
  expect([code.join("").length, text.length]).toEqual([149, 178]);
  const levels = await study("two-pass", { table: "levels" });
  const words = Object.fromEntries(readTree(levels.at()).map(({ name, path }) => [name, path]));
  expect(tapesOf(levels.tapesAt())[1]).toEqual([[...PROVERB].map((letter) => words[letter]).join("")]);
});

test("enumerative coding: the ranges close in on the word's place in the dictionary", async () => {
  // aabb abab abba baab baba bbaa
  const { at } = await study("enumerative", { text: "baba" });
  expect(select(at(), ".interval").map(({ inner }) => texts(inner, ".small").join("-"))).toEqual([
    "0-5",
    "3-5",
    "3-4",
    "4-4",
    "4-4",
  ]);
});

test.each([
  ["adaptive", { rule: "laplace" }, { a: 3 / 6, b: 2 / 6, c: 1 / 6 }, "c"],
  [
    "adaptive",
    { rule: "kt", alphabet: "bytes" },
    { a: 5 / 262, b: 3 / 262, c: 1 / 262, others: 253 / 262 },
    "c",
  ],
  ["escapes", { rule: "escape-a" }, { escape: 1 / 4, a: 2 / 4, b: 1 / 4 }, "escape"],
  ["escapes", { rule: "escape-d" }, { escape: 2 / 6, a: 3 / 6, b: 1 / 6 }, "escape"],
])("%s %j: after aab, the bars are the rule's formula", async (id, values, chances, marked) => {
  const markup = (await study(id, { text: "aabc", ...values })).at(4);
  const rows = select(markup, "tr").slice(1);
  expect(rows.map(({ inner }) => texts(inner, "td")[0])).toEqual(Object.keys(chances));
  const widths = select(markup, "i").map(({ style }) => Number.parseFloat(style.slice("width:".length)));
  for (const [index, chance] of Object.values(chances).entries()) {
    expect(Number(texts(rows[index].inner, "td")[2])).toBeCloseTo(chance, 3);
    expect(widths[index] / widths.reduce((sum, width) => sum + width)).toBeCloseTo(chance);
  }
  expect(texts(select(markup, "tr.now")[0].inner, "td")[0]).toBe(marked);
});

test("adaptive Huffman: each tree is complete, and what is written starts with its marked path", async () => {
  const { at, tapesAt } = await study("adaptive-huffman");
  for (const [index, written] of tapesOf(tapesAt())[0].entries()) {
    const [leaves, letter] = [readTree(at(index + 1)), "abracadabra"[index]];
    const leaf = leaves.find(({ name }) => name === letter) ?? leaves.find(({ name }) => name === "new");
    expect(leaves.reduce((sum, { path }) => sum + 2 ** -path.length, 0)).toBe(1);
    expect(texts(at(index + 1), ".branch.marked").join("")).toBe(leaf.path);
    expect(written).toBe(
      `${leaf.path} ${leaf.name === "new" ? letter.charCodeAt(0).toString(2).padStart(8, "0") : ""}`.trim(),
    );
  }
});

test("PPM: the contexts tried, with exclusions, and the textbook's total", async () => {
  const { at, steps } = await study("ppm", { text: "abac", order: "1" });
  expect(texts(at(4), "li")).toEqual([
    "order 1acescape: 1/2, 1 bit",
    "order 0cescape: 1/3, 1.58 bits",
    "any lettercfound: 1/254, 7.99 bits",
  ]);
  expect(steps[4]).toContain("`a` has been followed by `b`.");
  expect((await study("ppm")).bars[1]).toBe(250 / 50);
  // Krichevsky and Trofimov give 0101 the probability 1/2 × 1/4 × 1/2 × 3/8.
  expect((await study("ctw", { text: "0101" })).data.series[0].points[4].y).toBeCloseTo(Math.log2(128 / 3));
});

test("interval and distance coding: an arrow joins equal letters, as far apart as the number says", async () => {
  const intervals = await study("interval-coding");
  const lengths = Array.from({ length: 10 }, (_, index) => arrowOf(intervals.at(index + 1))).map(
    ([from, to]) => from - to,
  );
  expect(lengths).toEqual([0, 3, 3, 0, 0, 3, 1, 0, 2, 8].map((between) => between + 1));
  const { at, tapesAt } = await study("distance-coding");
  const [numbers] = tapesOf(tapesAt());
  expect(numbers.join(" ")).toBe("2 2 7 3 1 2 0 0");
  for (let step = 1; step <= 6; step++) {
    const [[from, to], cells] = [arrowOf(at(step)), texts(at(step), "g")];
    expect([cells[to], 1 + cells.slice(from, to).filter((text) => text === "").length]).toEqual([
      cells[from],
      Number(numbers[step - 1]),
    ]);
  }
  expect(texts(at(), "g").join("")).toBe("abccabbbabbac");
});

test("the book stack: the marked book is as deep as the number over it", async () => {
  const stacks = select((await study("move-to-front")).at(), ".books").map(({ inner }) => inner);
  const depths = stacks.map((stack) => select(stack, "span").findIndex((book) => book.class === "marked"));
  expect(depths).toEqual([0, 2, 2, 0, 0, 1, 1, 0, 1, 2]);
  expect(stacks.map((stack) => Number(texts(stack, "small")[0]))).toEqual(depths);
});

test("the windows: the amber letters are those that the phrase copies, and the arrow spans the distance", async () => {
  const { at } = await study("lz77");
  expect([1, 2, 3, 4, 5].map((step) => cellsOf(at(step), "present"))).toEqual([
    "1",
    "2",
    "21",
    "211",
    "21212",
  ]);
  expect([cellsOf(at(5), "source"), arrowOf(at(5))]).toEqual(["2121", [2, 7]]);
  for (const id of ["lzss", "lzfg"]) {
    const run = await study(id);
    const drawn = run.steps
      .slice(1)
      .map((_, index) => ["present", "source"].map((role) => cellsOf(run.at(index + 1), role)));
    expect(drawn.map(([phrase]) => phrase).join("")).toBe(PROVERB);
    for (const [phrase, source] of drawn) expect([phrase, ""]).toContain(source);
    expect(drawn).toContainEqual(["_WE_", "_WE_"]);
  }
});

test("the dictionaries: the slides' entries, and a decoder that is one letter behind the encoder", async () => {
  expect(texts((await study("lz78", { text: "212112121" })).at(), "li")).toEqual([
    "0 empty",
    "1 2",
    "2 1",
    "3 21",
    "4 12",
    "5 121",
  ]);
  for (const [text, start] of [
    ["abababaabbabab", "full"],
    ["aababbbab", "escape"],
    [PROVERB, "escape"],
  ]) {
    const [encoding, decoding] = await Promise.all(
      ["encode", "decode"].map((direction) => study("lzw", { text, start, direction })),
    );
    for (let step = 1; step < encoding.steps.length - 1; step++) {
      const [sent, known] = [encoding, decoding].map(({ at }) => texts(at(step), "li"));
      expect(known.slice(0, -1)).toEqual(sent.slice(0, -1));
      expect([sent.at(-1), `${sent.at(-1).slice(0, -1)}?`]).toContain(known.at(-1));
    }
    expect(texts(decoding.at(), "g").join("")).toBe(text);
    if (text === PROVERB) expect(tapesOf(encoding.tapesAt())[0].join("")).toHaveLength(291);
  }
  expect((await study("lzw", { direction: "decode" })).steps[4]).toContain("not finished");
});

test.each([
  ["abracadabra", "right", "rdarcaaaabb"],
  ["110110100", "left", "101111000"],
  ["abcabcabc", "right", "cccaaabbb"],
  ["aabb", "left", "baba"],
])(
  "Burrows-Wheeler on %s, by the %s: sorted rotations, and a way back that joins like to like",
  async (text, context, column) => {
    const { at } = await study("burrows-wheeler", { text, context });
    const rowsAt = (step) => select(at(step), ".rotation").map(({ inner }) => texts(inner, "span").join(""));
    const key = (row) => (context === "left" ? [...row].reverse().join("") : row);
    expect(rowsAt(0)).toEqual([...text].map((_, start) => text.slice(start) + text.slice(0, start)));
    expect(rowsAt(1).map(key)).toEqual(rowsAt(0).map(key).sort());
    expect(texts(select(at(), ".rotations")[0].inner, ".marked").join("")).toBe(column);

    const decoding = await study("burrows-wheeler", { text, context, direction: "decode" });
    const joined = [...text].map((_, index) =>
      ["from", "to"].map((end) => texts(decoding.at(index + 2), `.${end}.now`)[0]),
    );
    for (const [from, to] of joined) expect(to).toBe(from);
    expect(joined.map(([from]) => from[0]).join("")).toBe(key(text));
    expect(tapesOf(decoding.tapesAt())[0].join("")).toBe(text);
  },
);

test("block sorting and the comparison: the textbook's figures", async () => {
  const [, [column], depths, bits] = tapesOf((await study("block-sorting")).at());
  expect(column).toBe("CC______LLWWWWISNUUAANNHWDD_AAOOO_____OOEEDTESFDSE");
  expect(["*", "0"].map((wanted) => depths.filter((depth) => depth === wanted).length)).toEqual([15, 23]);
  expect(bits.map(({ length }) => length)).toEqual([6, 35, 120, 94]);
  expect(texts((await study("comparison")).at(), "tr")).toEqual(
    expect.arrayContaining(["Adaptive, adding 1/2323", "LZW291", "Block sorting255", "PPM, method D231"]),
  );
});

test("in the Steps view, canonical words are paths too, and an arithmetic trace ends with its codeword", () => {
  const lastStep = (Draw, stage, text, kind) => {
    const { input, steps } = traceOf(stage, text);
    const scene = {
      input,
      steps,
      at: steps.findLastIndex((step) => step.kind === kind),
      letter: (symbol) => text.letters[symbol],
    };
    return { steps, markup: renderToStaticMarkup(createElement(Draw, { scene })) };
  };
  const text = readText(PROVERB, "bytes");
  const { steps, markup } = lastStep(MergingTree, "huffman", text, "symbol");
  const words = steps
    .filter(({ kind }) => kind === "codeword")
    .map(({ symbols, word }) => `${text.spell(symbols)} ${word}`);
  expect(
    readTree(markup)
      .map(({ name, path }) => `${name} ${path}`)
      .sort(),
  ).toEqual(words.sort());

  const exact = lastStep(
    Intervals,
    "arithmetic:exact=true,model=static,model.weights=0.1_0.6_0.3",
    readText("bcbab"),
    "interval",
  );
  expect(texts(exact.markup, "code")).toEqual(["100010101"]);
  expect(texts(exact.markup, ".part").join("")).toBe("abc".repeat(5));
});
