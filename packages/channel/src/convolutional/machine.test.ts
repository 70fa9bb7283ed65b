import { createRandom } from "@bitloom/core";
import { describe, expect, test, vi } from "vitest";
import { allWords } from "../codes.fixture.js";
import { bcjr, convolutionalCode } from "../index.js";

const TWO_INPUTS = [
  ["3", "1", "3"],
  ["1", "2", "2"],
];

test.each([
  // Lin and Costello's tables, and the puncturing of DVB-S.
  [{ generators: ["7", "5"] }, 5],
  [{}, 10],
  [{ generators: ["561", "753"] }, 12],
  [{ generators: ["133", "171", "165"], termination: "tail-biting" }, 15],
  [{ puncture: "2/3" }, 6],
  [{ puncture: "3/4" }, 5],
  [{ puncture: "7/8" }, 3],
  [{ generators: ["13", "15"], feedback: "13" }, 6],
  [
    {
      generators: [
        ["23", "35", "0"],
        ["0", "5", "13"],
      ],
    },
    5,
  ],
])("%o has free distance %i", (settings, distance) =>
  expect(convolutionalCode(settings).freeDistance).toBe(distance),
);

test("the encoders give what the textbook's registers do", () => {
  const encode = (settings, message) =>
    convolutionalCode({ generators: ["7", "5"], ...settings })
      .encode(message)
      .join("");
  expect(encode({ termination: "none" }, "1011")).toBe("11100001");
  expect(encode({ termination: "tail-biting" }, "1011")).toBe("10010001");
  expect(encode({ feedback: "7", termination: "none" }, "10000")).toBe("1101010001");
  expect(encode({ generators: TWO_INPUTS }, "110110")).toBe("110000001111");
});

describe.each([
  { generators: ["7", "5"], termination: "none" },
  { generators: ["15", "17"], termination: "tail-biting" },
  { generators: ["13", "15"], feedback: "13" },
  { generators: ["13", "15"], feedback: "13", termination: "tail-biting", puncture: "11/10" },
  { generators: TWO_INPUTS },
  {
    generators: [
      ["7", "0", "5"],
      ["0", "7", "3"],
    ],
    feedback: ["7", "7"],
  },
])("%o, beside trying every message", (settings) => {
  const code = convolutionalCode(settings);
  const messages = allWords(6);
  const words = messages.map(code.encode);
  const random = createRandom(1);
  const draw = (length) => Float32Array.from({ length }, () => 2 * random.gaussian());
  const fit = (bits, soft) => bits.reduce((sum, bit, index) => sum - bit * soft[index], 0);

  test("Viterbi finds the likeliest, and reports a tie", () => {
    for (let trial = 0; trial < 40; trial++) {
      const soft = draw(words[0].length);
      const fits = words.map((word) => fit(word, soft));
      expect(code.decodeSoft(soft).message).toEqual(messages[fits.indexOf(Math.max(...fits))]);
    }
    expect(code.decodeSoft(new Float32Array(words[0].length)).ok).toBe(false);
  });

  test("BCJR gives each bit's exact odds", () => {
    const [soft, priors] = [draw(words[0].length), draw(6)];
    const weights = words.map((word, index) => Math.exp(fit(word, soft) + fit(messages[index], priors)));
    const sum = (place, bit) =>
      weights.reduce((total, weight, index) => total + (messages[index][place] === bit ? weight : 0), 0);
    for (const [place, value] of bcjr(settings)(soft, priors).entries())
      expect(value).toBeCloseTo(Math.log(sum(place, 0) / sum(place, 1)), 4);
  });
});

test("the survivors lead back along the message, at the Hamming distance", () => {
  const code = convolutionalCode({ generators: ["7", "5"] });
  const steps = code.survivors([..."111010010111"].map((bit) => 1 - 2 * bit));
  let state = 0;
  const inputs = steps.toReversed().map(({ branches }) => {
    const { from, input } = code.branches()[branches[state]];
    state = from;
    return input;
  });
  expect([inputs.reverse().join(""), steps.at(-1).metrics[0]]).toEqual(["101100", 1]);
});

test("numbers keep their value, and a famous code in decimal draws one warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const lengthOf = (generators) => convolutionalCode({ generators }).constraintLength;
  expect(
    [
      ["171", "133"],
      [0o171, 0o133],
      ["253", "205"],
    ].map(lengthOf),
  ).toEqual([7, 7, 8]);
  expect(warn).not.toHaveBeenCalled();
  expect(
    [
      [171, 133],
      [171, 133],
    ].map(lengthOf),
  ).toEqual([8, 8]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/\["171","133"\]/)]]);
  warn.mockRestore();
});

test.each([
  [{ generators: ["171", "139"] }, /octal digits/],
  [{ generators: ["6", "5"], termination: "none" }, /catastrophic/],
  [{ generators: ["13", "15"], feedback: "7" }, /as long as the longest/],
  [{ generators: ["7", "5"], feedback: "7", termination: "tail-biting" }, /one step more or fewer/],
])("refuses %o", (settings, reason) =>
  expect(() => convolutionalCode(settings).encode("101101")).toThrow(reason),
);
