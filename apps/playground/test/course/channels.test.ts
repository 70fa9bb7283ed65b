import { binaryEntropy } from "@bitloom/measures";
import { expect, test } from "vitest";
import { EXHAUSTIVE } from "../../../../test/sweep.fixture.js";
import { checkAnswer, poseExercises } from "../../src/worker/course.js";
import { pointsOf, rowsOf } from "./drawings.fixture.js";
import { select, study, texts } from "./lessons.fixture.js";

const distance = (left, right) => [...left].filter((symbol, at) => symbol !== right[at]).length;

test("noisy channels: exactly the bits that differ are red, and the Z channel spares every 0", async () => {
  const { at, bars } = await study("noisy-channels", { text: "Az", channel: "z", p: 0.4 });
  const { sent, arrived } = rowsOf(at());
  expect(sent.word).toBe("0100000101111010");
  expect(arrived.marked("bad")).toEqual(
    [...sent.word].flatMap((bit, at) => (bit === arrived.word[at] ? [] : at + 1)),
  );
  expect(arrived.marked("bad").length).toBeGreaterThan(0);
  expect(arrived.marked("bad").every((place) => sent.word[place - 1] === "1")).toBe(true);
  expect(rowsOf(at(1)).arrived.word).toHaveLength(8);
  expect(bars[1]).toBeCloseTo(Math.log2(1 + 0.6 * 0.4 ** (0.4 / 0.6)));
  expect(rowsOf((await study("noisy-channels", { channel: "bec" })).at()).arrived.word).toContain("?");
});

test("repetition and Fano: the points are the binomial tail, and where h(P) meets the doubt", async () => {
  const { data } = await study("repetition", { p: 0.2 });
  expect(pointsOf(data, "repetition", 1)).toEqual([
    [1, 0.2],
    [1 / 3, expect.closeTo(3 * 0.04 * 0.8 + 0.008, 9)],
  ]);
  const [[least, doubt]] = pointsOf(
    (await study("fano-inequality", { p: 0.2, rate: 0.5 })).data,
    "the least P",
    3,
  );
  expect(doubt).toBeCloseTo(1 - (1 - binaryEntropy(0.2)) / 0.5, 9);
  expect(binaryEntropy(least)).toBeCloseTo(doubt, 6);
});

test("a chain of channels: lines are as thick as the product's entries, and the information falls", async () => {
  const { at, data } = await study("data-processing", { channel: "0.9 0.1\n0.1 0.9", input: "1 1" });
  const widths = select(at(2), "line.transition").map((line) => Number(line["stroke-width"]));
  expect(widths.map((width) => width / (widths[0] + widths[1]))).toEqual(
    [0.82, 0.18, 0.18, 0.82].map((chance) => expect.closeTo(chance, 9)),
  );
  expect(pointsOf(data.plot, "mutual information", 2).map(([, bits]) => bits)).toEqual(
    [0, 0.1, 0.18].map((p) => expect.closeTo(1 - binaryEntropy(p), 9)),
  );
  await expect(study("data-processing", { channel: "0.5 0.5 0\n0 0.5 0.5" })).rejects.toThrow(
    "must be square",
  );
});

test("symmetry and Blahut-Arimoto: the textbook's capacities, and bars as long as the best input", async () => {
  const symmetric = await study("symmetric-channels");
  expect(symmetric.bars).toEqual([expect.closeTo(0.621411, 6), expect.closeTo(0.621411, 6)]);
  expect(texts(symmetric.at(1), "td")).toEqual(["0", "0.85", "0.1", "0.05", "1", "0.85", "0.1", "0.05"]);
  const { at, bars } = await study("blahut-arimoto", { channel: "1 0\n0.5 0.5" });
  const lengths = (side) => select(select(at(), side)[0].inner, "rect").map(({ width }) => Number(width));
  const [inputs, outputs] = [lengths("g.entering"), lengths("g.leaving")];
  expect(inputs[0] / (inputs[0] + inputs[1])).toBeCloseTo(0.6, 2);
  expect(outputs[0] / (inputs[0] + inputs[1])).toBeCloseTo(0.8, 2);
  expect(bars[2]).toBeCloseTo(0.321928, 6);
  await expect(study("blahut-arimoto", { channel: "0.5 0.4\n0 1" })).rejects.toThrow(
    "row 1 (line 1) sums to 0.9",
  );
});

test.runIf(EXHAUSTIVE)(
  "random codes: longer words fail less below the capacity, and more above it",
  async () => {
    const failures = async (p) =>
      pointsOf((await study("random-codes", { p, length: 3 })).data, "random codes", 6).map(
        ([, share]) => share,
      );
    const [below, above] = [await failures(0.03), await failures(0.35)];
    expect(below.at(-1)).toBeLessThan(below[1] / 3);
    expect(above.at(-1)).toBeGreaterThan(1.3 * above[1]);
  },
);

test("Hamming balls: each ring has the words at its distance, and a word is red if two balls have it", async () => {
  const codewords = ["00000", "10110", "01011", "11101"];
  const { at, bars } = await study("hamming-balls");
  for (const [index, ball] of select(at(2), "g.ball").entries()) {
    const rings = select(ball.inner, "g.ring").map(({ inner }) => select(inner, "g.word"));
    expect(rings.map((ring) => ring.map(({ text }) => distance(text, codewords[index])))).toEqual([
      Array(5).fill(1),
      Array(10).fill(2),
    ]);
    for (const word of rings.flat())
      expect(word.class.includes("bad")).toBe(
        codewords.filter((other) => distance(word.text, other) <= 2).length > 1,
      );
  }
  expect([select(at(1), "g.bad").length, texts(at(1), "li").length, ...bars]).toEqual([0, 8, 4, 5]);
  expect(
    (await study("hamming-balls", { words: "0000 0111 0222 1012 1120 1201 2021 2102 2210" })).ending.text,
  ).toContain("perfect");
});

test("the greedy code: 9 ternary words, and each step crosses out only what is near the latest", async () => {
  const { at } = await study("greedy-code", { n: 4, distance: 3, radix: 3 });
  expect(texts(at(), "li.done")).toHaveLength(9);
  expect(texts(at(2), "li.done")).toEqual(["0000", "0111"]);
  expect(texts(at(2), "li.faint")).toHaveLength(4 * 2 + 6 * 4);
  expect(
    new Set(texts(at(2), "li.now").map((word) => distance(word, "0111") < 3 && distance(word, "0000") >= 3)),
  ).toEqual(new Set([true]));
});

test("parity checks: the lecture notes' word 1001110 has the syndrome 6, and decodes to 0100", async () => {
  const { at, steps } = await study("parity-checks", { data: "0100", damage: "6" });
  const rows = rowsOf(at());
  expect([rows.sent.word, rows.arrived.word, rows.decoded.word]).toEqual(["1001100", "1001110", "1001100"]);
  expect([1, 2, 4].map((check) => rows[`check ${check}`].note)).toEqual(["✓ even", "✗ odd", "✗ odd"]);
  expect([rows["check 2"].marked("now"), rows.decoded.marked("good")]).toEqual([[2, 3, 6, 7], [6]]);
  expect(
    select(at(0), "button")
      .map((button) => button["aria-pressed"])
      .indexOf("true"),
  ).toBe(5);
  expect(steps.at(-1)).toMatch(/syndrome is 6.*`0100`/);
  expect((await study("parity-checks", { damage: "1 2" })).steps.at(-1)).toContain("wrong repair");
  expect((await study("parity-checks", { damage: "1 2", form: "extended" })).steps.at(-1)).toContain(
    "not corrected",
  );
});

test("syndromes: each note is its row times the word, and the marked leader is the error", async () => {
  const markup = (await study("syndromes", { generator: "1011 0112", message: "12", damage: "3" })).at();
  const rows = rowsOf(markup);
  expect([rows.sent.word, rows.arrived.word, rows.leader.word, rows.decoded.word]).toEqual([
    "1202",
    "1212",
    "0010",
    "1202",
  ]);
  const syndrome = [1, 2].map(
    (check) => [...rows[`check ${check}`].word].reduce((sum, entry, at) => sum + entry * "1212"[at], 0) % 3,
  );
  expect([1, 2].map((check) => rows[`check ${check}`].note)).toEqual(syndrome.map((digit) => `→ ${digit}`));
  expect(texts(select(markup, "tr.current")[0].inner, "td")).toEqual([syndrome.join(""), "0010"]);
});

test("a CRC: every step is a true subtraction, and only a multiple of the generator slips through", async () => {
  const { at, bars } = await study("crc", { message: "11010011101100", damage: "4" });
  expect(rowsOf(at(0)).sent.word).toBe("11010011101100100");
  for (let step = 1; step <= 14; step++) {
    const { before, subtract, left } = rowsOf(at(step));
    const value = (word) => Number.parseInt(word, 2);
    expect(value(before.word) ^ value(subtract.word.padEnd(before.word.length, "0"))).toBe(value(left.word));
  }
  expect(rowsOf(at()).left.word).toMatch(/^(?!000)...$/);
  expect(bars).toEqual([3, 3]);
  expect((await study("crc", { damage: "2 4 5" })).steps.at(-1)).toContain("although the word is damaged");
});

test("algebraic codes: Golay's mends 3 errors, and takes 4 to a codeword 7 away", async () => {
  const decoded = async (damage) =>
    rowsOf((await study("algebraic-codes", { code: "golay", damage })).at()).decoded;
  expect((await decoded("1 9 23")).marked("good")).toEqual([1, 9, 23]);
  expect((await decoded("1 9 20 23")).marked("bad")).toHaveLength(7);
  expect(
    rowsOf((await study("algebraic-codes", { code: "reed-muller", damage: "1 2 3 4 5 6 7 9" })).at()).decoded,
  ).toBeUndefined();
});

test("Reed-Solomon: the error row is the difference, up to half the parity, or all of it for lost bytes", async () => {
  const { at } = await study("reed-solomon", { damage: "1 7 13" });
  const { sent, arrived, error, decoded } = rowsOf(at());
  const bytes = ({ cells }) => cells.map((cell) => Number.parseInt(cell || "0", 16));
  expect(sent.word.startsWith(Buffer.from("Voyager").toString("hex"))).toBe(true);
  expect(bytes(error)).toEqual(bytes(sent).map((byte, at) => byte ^ bytes(arrived)[at]));
  expect([error.marked("now"), decoded.word]).toEqual([[1, 7, 13], sent.word]);
  expect(texts(at(), "dd")).toEqual([
    "Voyager",
    expect.stringMatching(/^(\w\w ?){6}$/),
    expect.stringMatching(/^1 \+ .*z³$/),
  ]);
  // The first syndrome is the word's value at 1: the XOR of its bytes.
  expect(Number.parseInt(texts(at(), "dd")[1], 16)).toBe(bytes(arrived).reduce((sum, byte) => sum ^ byte));
  const end = async (damage, fate) => (await study("reed-solomon", { damage, fate })).steps.at(-1);
  expect(await end("1 2 3 4", "errors")).toContain("beyond repair");
  expect(await end("1 2 3 4 5 6", "erasures")).toContain("restores every byte");
  expect(await end("1 2 3 4 5 6 7", "erasures")).toContain("reports a failure");
});

test("interleaving: a burst as long as the rows are many hits each once", async () => {
  const { at, bars } = await study("interleaving", { text: "ab", start: 3 });
  expect(rowsOf(at(0))["word 2"].cells.map(Number)).toEqual([2, 6, 10, 14, 18, 22, 26]);
  expect(Object.values(rowsOf(at(4))).map((row) => [row.marked("bad"), row.note])).toEqual(
    [2, 2, 1, 1].map((place) => [[place], "✓ fixed"]),
  );
  expect(rowsOf(at(5))["word 3"].note).toBe("✗ lost");
  expect([bars, (await study("interleaving", { text: "ab", order: "rows" })).bars]).toEqual([
    [4, 6],
    [1, 6],
  ]);
});

test("Viterbi: each circle has the least distance of any path, and the last survivor is the codeword", async () => {
  const encode = (bits) =>
    bits.map((x, at) => `${x ^ bits[at - 1] ^ bits[at - 2]}${x ^ bits[at - 2]}`).join("");
  const { at } = await study("viterbi", { message: "1011", damage: "2 9" });
  const { sent, arrived } = rowsOf(at(0));
  expect(sent.word).toBe("111000010111");
  const least = Array(4).fill(Infinity);
  for (let path = 0; path < 16; path++) {
    const bits = [0, 1, 2, 3].map((place) => (path >> place) & 1);
    const state = 2 * bits[3] + bits[2];
    least[state] = Math.min(least[state], distance(encode(bits), arrived.word));
  }
  expect(texts(at(4), "g.state.now").map(Number)).toEqual(least);
  expect([select(at(4), "g.survivor.now").length, select(at(4), "g.loser").length]).toEqual([4, 4]);
  const kept = texts(at(4), "dd").map((line) => line.match(/(\d+) \+ (\d+) ✓/).slice(1));
  expect(kept.map(([before, added]) => Number(before) + Number(added))).toEqual(least);
  const path = select(at(), "g.survivor");
  expect(path.map(({ text }) => text).join("")).toBe(sent.word);
  const lines = path.map(({ inner }) => select(inner, "line")[0]);
  expect(lines.map((line) => Number(line.class.includes("broken"))).join("")).toBe("101100");
  expect(lines.slice(1).map(({ y1 }) => y1)).toEqual(lines.slice(0, -1).map(({ y2 }) => y2));
});

test("the Gaussian channel: the textbook's telephone line", async () => {
  const { data, bars } = await study("gaussian-channel");
  expect(pointsOf(data, "the capacity", 0)).toEqual([[3400, expect.closeTo(22.6379, 4)]]);
  expect(bars[1]).toBeCloseTo(340 / Math.LN2);
});

test.runIf(EXHAUSTIVE)("the coding gain: the published figures", async () => {
  // The code 171/133 reaches 1e-3 near 4.8 dB with hard decisions, and near 2.6 dB with soft ones.
  const needs = (await study("coding-gain")).bars;
  for (const [index, decibels] of [6.8, 4.8, 2.6, 0.2].entries())
    expect(Math.abs(needs[index] - decibels)).toBeLessThan(0.25);
});

test("water-filling: the water has one level, and its depths add up to the power", async () => {
  const { at, bars } = await study("water-filling", { noises: "1 2 8", power: 5 });
  const [grounds, waters] = [select(at(), "rect.ground"), select(at(), "rect.water")];
  const unit = Number(grounds[0].height);
  expect(grounds.map(({ height }) => height / unit)).toEqual([1, 2, 8].map((noise) => expect.closeTo(noise)));
  expect(waters.map(({ height }) => height / unit)).toEqual([3, 2, 0].map((power) => expect.closeTo(power)));
  for (const { y } of waters.slice(0, 2)) expect(Number(y)).toBeCloseTo(select(at(), "line.level")[0].y1);
  expect([texts(at(), "g.column"), bars[2]]).toEqual([["1", "0.5", "0"], 1.5]);
  const coloured = await study("coloured-noise", { coefficients: "0.5", power: 3 });
  expect(coloured.data.frames.at(-1).level).toBeCloseTo(3 + 4 / 3, 6);
  expect(coloured.bars[2]).toBeCloseTo(Math.log2(3 + 4 / 3) / 2, 6);
});

test.each(["qam16", "psk8"])(
  "%s: a dot is red just when another point is nearer than its own",
  async (modulation) => {
    const { at, data } = await study("constellations", { modulation, ebN0: 3 });
    const centres = (selector) =>
      select(at(3), selector).map((group) => ({
        ...select(group.inner, "circle")[0],
        text: group.text,
        tone: group.class,
      }));
    const [points, dots] = [centres("g.point"), centres("g.symbol")];
    const apart = (left, right) => Math.hypot(left.cx - right.cx, left.cy - right.cy);
    const nearest = (dot, among) =>
      among.reduce((best, point) => (apart(dot, point) < apart(dot, best) ? point : best));
    expect(dots.map(({ tone }) => tone.includes("bad"))).toEqual(
      dots.map((dot, index) => nearest(dot, points) !== points[data.symbols[index].sent]),
    );
    expect(dots.filter(({ tone }) => tone.includes("bad")).length).toBeGreaterThan(20);
    for (const point of points)
      expect(
        distance(
          point.text,
          nearest(
            point,
            points.filter((other) => other !== point),
          ).text,
        ),
      ).toBe(1);
  },
);

test("belief propagation: a check is red just when its lines lead to an odd number of ones", async () => {
  const { at, data, steps } = await study("belief-propagation");
  for (const step of steps.keys()) {
    const bits = select(at(step), "g.bit").map(({ inner }) => ({
      ...select(inner, "circle")[0],
      guess: texts(inner, "text.guess")[0],
      bar: select(inner, "rect")[0],
    }));
    for (const check of select(at(step), "g.check")) {
      const ones = select(check.inner, "line").filter(
        ({ x1 }) => bits.find(({ cx }) => cx === x1).guess === "1",
      );
      expect(check.text).toBe(ones.length % 2 ? "✗" : "✓");
    }
    const { beliefs } = data.passes[step];
    expect(bits.map(({ bar }) => bar.height / bits[0].bar.height)).toEqual(
      beliefs.map((belief) => expect.closeTo(Math.abs(belief / beliefs[0]))),
    );
  }
  expect([...steps.keys()].map((step) => select(at(step), "g.bit.bad").length)).toEqual([3, 2, 1, 0]);
});

test("a turbo code: the red squares are the bits in which the text differs, and none are left", async () => {
  const { at, data } = await study("turbo-codes", { text: "x".repeat(128) });
  expect(select(at(0), "rect").flatMap((square, bit) => (square.class.includes("bad") ? bit : []))).toEqual(
    data.frames[0].wrong,
  );
  // At Es/N0 = -4.1 dB, Q(sqrt(2 Es/N0)) is 0.188.
  expect(data.frames[0].wrong.length / 1024).toBeCloseTo(0.188, 1);
  expect([select(at(), "rect.bad"), texts(at(), "pre")]).toEqual([[], ["x".repeat(128)]]);
  expect((await study("turbo-codes", { ebN0: -1 })).steps.at(-1)).toContain("report a failure");
});

test("polarization: the dots follow 2p - p² and p², and their mean stays at the capacity", async () => {
  const { at } = await study("polarization", { erasure: 0.5 });
  const [zero, , one] = select(at(0), "g.mark").map(({ inner }) => select(inner, "line")[0].y1);
  const heights = (step) => select(at(step), "circle").map(({ cy }) => (cy - zero) / (one - zero));
  expect(heights(2)).toEqual([1, 7, 9, 15].map((sixteenths) => expect.closeTo(sixteenths / 16, 9)));
  expect(heights(10).reduce((sum, height) => sum + height) / 1024).toBeCloseTo(0.5, 9);
  expect(select(at(2), "path.branches").map(({ d }) => d.split("M").length - 1)).toEqual([2, 4]);
});

test("exercises: the wrong bit is the XOR of the places of the ones, and a number may have a decimal comma", async () => {
  for (let seed = 0; seed < 10; seed++) {
    const [bit, capacity] = await poseExercises({ part: "channels", seed });
    expect(Number(bit.answer)).toBe(
      [...bit.given[0][1]].reduce((sum, digit, at) => sum ^ (digit * (at + 1)), 0),
    );
    expect(await checkAnswer({ ...capacity.place, answer: capacity.answer.replace(".", ",") })).toBe(true);
    expect(
      await checkAnswer({ ...capacity.place, answer: (Number(capacity.answer) + 0.02).toFixed(2) }),
    ).toBe(false);
  }
});
