// Each drawing of part 2, against facts that are worked out here or printed in the source texts.
import { expect, test } from "vitest";
import { readTree, select, study, texts } from "./lessons.fixture.js";

const rowsOf = (markup) =>
  select(markup, "tr")
    .slice(1)
    .map(({ inner }) => texts(inner, "td"));

test("Kraft: each word's piece starts at the number that it spells, and is as wide as its length says", async () => {
  const { at } = await study("kraft", { lengths: "3 1 3 2" });
  const unit = select(at(), "rect.box").at(-1);
  const pieces = [...select(at(), "g.done"), ...select(at(), "g.now")];
  expect(pieces.map(({ text }) => text)).toEqual(["0", "10", "110", "111"]);
  for (const { text, inner } of pieces) {
    const [{ x, width }] = select(inner, ".piece");
    expect((x - unit.x) / unit.width).toBeCloseTo(Number.parseInt(text, 2) / 2 ** text.length);
    expect(width / unit.width).toBeCloseTo(2 ** -text.length);
  }
  expect(select(at(0), ".piece")).toEqual([]);
  expect(texts((await study("kraft", { lengths: "1 1 2" })).at(), "g.bad")).toEqual(["✗"]);
});

test("unique decoding: both readings spell the string, in words of the code", async () => {
  const words = ["0", "1", "10", "01"];
  const { at } = await study("unique-decoding", { words: words.join(" ") });
  const [[text], ...readings] = select(at(), ".reading").map(({ inner }) => texts(inner, "span"));
  expect(readings.map((reading) => reading.join(""))).toEqual([text, text]);
  expect(readings[0]).not.toEqual(readings[1]);
  expect(words).toEqual(expect.arrayContaining(readings.flat()));
  expect((await study("unique-decoding", { words: "010 0" })).steps[0]).toMatch(
    /is uniquely decodable. It is neither/,
  );
});

test.each([
  ["shannon-code", "00 010 100 1011 1100 1110"],
  ["gilbert-moore", "00001 01 110"],
])("%s: the textbook's words, each owning the piece into which its pointer falls", async (id, words) => {
  const { at } = await study(id);
  expect(
    rowsOf(at())
      .map((row) => row[3])
      .join(" "),
  ).toBe(words);
  const pointers = select(at(), ".pointer").map(({ d }) => Number.parseFloat(d.slice(1)));
  expect(pointers).toHaveLength(words.split(" ").length);
  for (const [index, { x, width }] of select(at(), ".owned").entries())
    expect(Math.floor((pointers[index] - x) / width + 1e-9)).toBe(0);
});

test("Huffman: edges carry digits, leaves their counts, and the word that is written is the path", async () => {
  const text = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";
  const { at, tapesAt, bars } = await study("huffman");
  const leaves = readTree(at());
  expect(leaves).toHaveLength(15);
  for (const { name, weight, word, path } of leaves)
    expect([weight, word]).toEqual([text.split(name).length - 1, path]);
  const written = texts(tapesAt(), "b");
  expect(written).toEqual([...text].map((letter) => leaves.find(({ name }) => name === letter).path));
  expect([written.join("").length, bars[1]]).toEqual([178, 3.56]);
  // Each merge adds two edges, and no word ever shows more than the edges that are there.
  for (const step of [0, 1, 7]) {
    expect(select(at(step), ".branch")).toHaveLength(2 * step);
    for (const { word, path } of readTree(at(step))) expect(word).toBe(path);
  }
});

test("Huffman's decoder: the marked edges are the bits read since the last letter", async () => {
  const { at, tapesAt, steps } = await study("huffman", { text: "ёжик ежик", direction: "decode" });
  const [letters, bits] = select(tapesAt(), ".tape").map(({ inner }) => texts(inner, "b").join(""));
  expect(letters).toBe("ёжик␣ежик");
  let path = "";
  for (let step = 1; step < steps.length; step++) {
    path += bits[step - 1];
    expect(texts(at(step), ".branch.marked").join("")).toBe(path);
    if (select(at(step), ".tip.marked").length > 0) path = "";
  }
});

test("the other trees: Fano's, Huffman's in radix 4, and Tunstall's", async () => {
  expect(readTree((await study("fano-code")).at()).map(({ path }) => path)).toEqual([
    "00",
    "01",
    "10",
    "110",
    "111",
  ]);
  const { at } = await study("huffman-radix");
  expect(readTree(at()).reduce((mean, { weight, path }) => mean + weight * path.length, 0)).toBeCloseTo(1.54);
  expect([1, 2].map((step) => select(at(step), ".branch").length)).toEqual([2, 6]);
  const tunstall = await study("tunstall");
  expect(readTree(tunstall.at(1)).map(({ path, weight }) => `${path} ${weight}`)).toEqual([
    "aa 0.49",
    "ab 0.14",
    "ac 0.07",
    "b 0.2",
    "c 0.1",
  ]);
  expect(tunstall.bars[0]).toBeCloseTo(3 / (1 + 0.7 + 0.49));
  expect((await study("blocks")).data.series[0].points[1].y).toBeCloseTo(0.645);
});

test.each(["encode", "decode"])(
  "arithmetic coding, to %s: each bar is divided, and is the marked part of the last",
  async (direction) => {
    const { at, tapesAt } = await study("arithmetic", { direction });
    const bars = select(at(4), ".interval").map(({ inner }) => inner);
    expect(bars.map((bar) => texts(bar, ".small").join("-"))).toEqual([
      "0-1",
      "0.1-0.7",
      "0.52-0.7",
      "0.538-0.646",
      "0.538-0.5488",
    ]);
    expect(bars.map((bar) => texts(bar, ".share").join()).join("")).toBe("bcba");
    for (const bar of bars) {
      const [whole, ...parts] = select(bar, "rect");
      expect(parts.map(({ width }) => (width / whole.width).toFixed(6))).toEqual([
        "0.100000",
        "0.600000",
        "0.300000",
      ]);
    }
    expect(texts(tapesAt(), "b").join("")).toBe(direction === "encode" ? "bcbab100010101" : "bcbab");
    const last = select(at(), ".interval").at(-1).inner;
    const [[whole], [{ d }]] = [select(last, ".whole"), select(last, ".point")];
    expect((Number.parseFloat(d.slice(1)) - whole.x) / whole.width).toBeCloseTo(
      (0b100010101 / 512 - 0.53908) / 0.00648,
      5,
    );
  },
);

test("arithmetic coding in 4 bits: the slides' intervals and word", async () => {
  const { at, tapesAt } = await study("arithmetic-registers");
  const bars = select(at(), ".piece");
  const drawn = bars.map(({ x, width }) =>
    [x - bars[0].x, x - bars[0].x + Number(width)].map((end) => (16 * end) / bars[0].width),
  );
  expect(drawn.join(" ")).toBe("0,16 10,13 0,12 0,3 0,12 10,12 0,16");
  expect(texts(tapesAt(), "b").join("")).toBe("1010101");
});

test("ANS: each state's remainder is the marked slot, which belongs to the letter, and decoding retraces them", async () => {
  const [encoding, decoding] = await Promise.all(
    ["encode", "decode"].map((direction) => study("ans", { direction })),
  );
  const stateAt = ({ at }, step) => Number(texts(at(step), ".state").at(-1).replaceAll(",", ""));
  for (const [index, letter] of [..."abracadabra"].entries()) {
    const step = 11 - index;
    const [slot] = select(encoding.at(step), ".slot");
    const { start, size } = encoding.data.owners.find(({ name }) => name === letter);
    const remainder = stateAt(encoding, step) % 32;
    expect([(slot.x - 1) / slot.width, remainder >= start && remainder < start + size]).toEqual([
      remainder,
      true,
    ]);
    expect([stateAt(decoding, index), select(decoding.at(index + 1), ".slot")[0].x]).toEqual([
      stateAt(encoding, step),
      slot.x,
    ]);
  }
  expect(stateAt(decoding, 11)).toBe(65_536);
});

test("the integer codes: the textbook's words, cut where their parts meet", async () => {
  expect(rowsOf((await study("golomb", { numbers: "21 24" })).at())).toEqual([
    ["21", "11110", "01", "7"],
    ["24", "11110", "111", "8"],
  ]);
  const cut = async (code) =>
    rowsOf((await study("monotone-codes", { numbers: "21", code })).at())[0]
      .slice(1, 3)
      .join(" ");
  expect(await Promise.all(["monotone", "levenshtein-simplified", "elias-omega"].map(cut))).toEqual([
    "11110 0101",
    "111000 0101",
    "101001 0101",
  ]);
});

test.each([
  [{ number: "37", code: "levenshtein-w" }, "1101011001010"],
  [{ number: "37", code: "levenshtein" }, "1111000100101"],
  [{ number: "100", code: "levenshtein", radix: "3" }, "111010201"],
  [{ number: "0" }, "0"],
])(
  "Levenshtein's %j: the digits of each colour in the word are those of that colour's level",
  async (values, word) => {
    const { at } = await study("levenshtein", values);
    const [top] = select(at(), ".word");
    expect(top.text).toBe(word);
    for (const [level, { text }] of select(at(), ".part").reverse().entries())
      expect(texts(top.inner, `.level-${level}`).join("")).toBe(level === 0 ? "0" : text);
    expect(texts(at(0), ".word").join("")).toBe("");
  },
);

test("Levenshtein's bounds: at 16 bits his word has the 24 that the textbook's 23 make with one more", async () => {
  const [, own, bound] = (await study("levenshtein-bounds", { bits: "16" })).bars;
  expect(own).toBe(24 - 16);
  expect(bound).toBeLessThan(own);
});

test("input that would be drawn wrongly is refused", async () => {
  await expect(study("arithmetic", { weights: "0.123456789 0.5", message: "ab" })).rejects.toThrow(
    "too fine",
  );
  const text = String.fromCharCode(...Array.from({ length: 300 }, (_, index) => 0x4e00 + index));
  await expect(study("empirical-entropy", { text })).rejects.toThrow("128 different letters");
});
