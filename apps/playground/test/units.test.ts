import { createRandom } from "@bitloom/core";
import { describe, expect, test } from "vitest";
import { readBytes, spellBytes } from "../src/bytes/spelling.js";
import { placeLabels } from "../src/compare/labels.js";
import { errorCurve } from "../src/worker/channel.js";
import { findCapacity } from "../src/worker/limits.js";
import { timeWarm } from "../src/worker/timing.js";

const read = (text, spelling) => Buffer.from(readBytes(text, spelling)).toString("latin1");

describe("hex", () => {
  test.each([
    "0a61ff",
    " 0A 61\tFF\r\n",
    "\ufeff0a\u00a061\u200bff",
    "0x0a61ff",
    "0a6\n1ff",
    "0a61 ff",
    "0A-61-FF",
    "0a:61:ff",
    "{ 0xa, 0X61, 0xff, };",
    "a 61 ff",
    '"0a61ff"',
    "b'\\x0a\\x61\\xff'",
    "%0A%61%FF",
    "<Buffer 0a 61 ff>",
    "00000000: 0a61 ff                                  .a.",
    "00000000  0a 61 ff                                          |.a.|\n00000003\n",
    "000010  0a 61 |·a|\n000012  ff    |·|",
  ])("%j", (text) => expect(read(text, "hex")).toBe("\na\xff"));

  test("the text beside a dump is not data, even if it looks so", () => {
    const dump =
      "00000000: 6465 6164 6265 6566 6465 6164 6265 6566  deadbeefdeadbeef\n00000010: 6162                                     ab";
    expect(read(dump, "hex")).toBe("deadbeefdeadbeefab");
    expect(read("00000000 00000001", "hex")).toBe("\0\0\0\0\0\0\0\x01");
  });

  test.each([
    ["abc", "odd number"],
    ["abc def", "odd number"],
    ["[104, 105]", "odd number"],
    ["61 6O", "“6O” is not hex"],
    ["0x", "not hex"],
    ["b'ab\\x00'", "mixes letters"],
    ["\\x00ab", "mixes letters"],
    ["<Buffer 00 ... 9 more bytes>", "not hex"],
    ["00000000  00 00  |..|\n*\n00000040", "gap"],
    ["00000000: 6162  ab\n00000020: 6162  ab", "gap"],
    ["000000 61 62\n000002", "dump with offsets"],
    ["0000   61 62 63   abc", "dump with offsets"],
  ])("%j is refused", (text, words) => expect(() => read(text, "hex")).toThrow(words));
});

describe("base64", () => {
  test.each([
    "+/8AYQ==",
    "+/8AYQ",
    "-_8AYQ",
    " +/8A\r\n YQ =\n=\n",
    '"+/8A\\nYQ==",',
    "%2B%2F8AYQ%3D%3D",
    "data:application/gzip;base64,+/8AYQ==",
    "-----BEGIN DATA-----\n+/8AYQ==\n-----END DATA-----",
    "+w==/wBh",
  ])("%j", (text) => expect(read(text, "base64")).toBe("\xfb\xff\0a"));

  test.each([
    ["YWJjZ", "middle of a byte"],
    ["YWJjZG", "middle of a byte"],
    ["YW…", "“…” is not"],
  ])("%j is refused", (text, words) => expect(() => read(text, "base64")).toThrow(words));
});

test("bytes are spelled as Node spells them, and read back", () => {
  const random = createRandom(1);
  for (let length = 0; length < 70; length++) {
    const bytes = Buffer.from(random.bytes(length).fill(0, 0, length % 5));
    for (const spelling of ["hex", "base64"]) {
      const text = spellBytes(bytes, spelling);
      expect(text.replaceAll(" ", "")).toBe(bytes.toString(spelling));
      for (const form of [text, bytes.toString(spelling)])
        expect(bytes.equals(readBytes(form, spelling))).toBe(true);
    }
  }
});

test("labels in a crowd keep to the frame, and cover neither each other nor a dot", () => {
  const random = createRandom(2);
  const frame = { left: 0, top: 0, width: 300, height: 300 };
  for (let round = 0; round < 20; round++) {
    const points = Array.from({ length: 12 }, () => ({
      x: 140 + random.below(160),
      y: 100 + random.below(100),
      width: 25 + random.below(60),
      height: 14,
    }));
    const covered = new Set(points.map(({ x, y }) => `${x} ${y}`));
    const twice = [];
    for (const { left, top, width, height } of placeLabels(points, frame)) {
      expect(Math.min(left, top, 300 - left - width, 300 - top - height)).toBeGreaterThanOrEqual(0);
      for (let x = Math.ceil(left); x < left + width; x++)
        for (let y = Math.ceil(top); y < top + height; y++)
          if (covered.size === covered.add(`${x} ${y}`).size) twice.push([x, y]);
    }
    expect(twice).toEqual([]);
  }
});

test.each([
  [[80, 30, 30, 2], 2],
  [[900, 300], 300],
  [[5000, 1], 5000],
])("calls that take %j ms, and then as long as the last, are timed at %d", (times, expected) => {
  let [clock, count] = [0, 0];
  const call = () => {
    clock += times[Math.min(count++, times.length - 1)];
  };
  expect(timeWarm(call, () => clock)[1]).toBe(expected);
});

test.each([
  [
    [
      ["1", ""],
      ["", "1"],
    ],
    1,
  ],
  [
    [
      ["0", "1", "0"],
      ["1", "0", "0"],
      ["0", "0", "1"],
    ],
    Math.log2(3),
  ],
  [
    [
      ["100%", "0"],
      ["1/2", "0,5"],
    ],
    Math.log2(5 / 4),
  ],
  [[["1"]], 0],
])("the typed matrix %j has its capacity", async (cells, capacity) => {
  expect((await findCapacity({ cells })).capacity).toBeCloseTo(capacity, 6);
});

test.each([
  [
    [
      ["a", "b"],
      ["0.5", "0.5"],
    ],
  ],
  [
    [
      ["a", "1"],
      ["b", "1"],
    ],
  ],
])("words in a typed matrix are not taken for headings", async (cells) => {
  await expect(findCapacity({ cells })).rejects.toMatchObject({ code: "BAD_INPUT" });
});

test("a fault in a typed matrix names its row", async () => {
  await expect(
    findCapacity({
      cells: [
        ["1", "0"],
        ["0.5", "0.1"],
      ],
    }),
  ).rejects.toThrow(/^row 2 sums to 0.6, not 1/);
});

test("the Channel view has a limit for Rayleigh fading: 1.8 dB at rate 1/2, with soft decisions", async () => {
  const link = { code: "golay:extended=true", channel: "rayleigh", levels: [0], soft: true };
  expect((await errorCurve(link, () => {})).limit).toBeCloseTo(1.8, 1);
});
