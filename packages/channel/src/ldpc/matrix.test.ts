import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { pick, randomBits } from "../codes.fixture.js";
import { awgnChannel, ldpcCode, parseAlist } from "../index.js";
import { wifiCoder } from "./wifi.js";

const ALIST =
  "7 3\n3 4\n3 2 2 2 1 1 1\n4 4 4\n1 2 3\n1 2 0\n1 3 0\n2 3 0\n1 0 0\n2 0 0\n3 0 0\n1 2 3 5\n1 2 4 6\n1 3 4 7\n";

test("Hamming's matrix is the same in each form", () => {
  const forms = [
    { alist: ALIST },
    { alist: `\ufeff# Hamming\r\n${ALIST.replaceAll(" 0", "").replaceAll("\n", " \r\n")}` },
    { matrix: ["1110100", "1101010", "1011001"] },
    {
      checks: [
        [4, 0, 1, 2],
        [0, 1, 3, 5],
        [0, 2, 3, 6],
      ],
    },
  ];
  expect(forms.map((form) => ldpcCode(form).encode("1010").join(""))).toEqual(Array(4).fill("1010010"));
});

test("from the matrix of 802.11n alone, it finds the standard's encoder", () => {
  const standard = ldpcCode({ n: 648, k: 432 });
  const message = randomBits(createRandom(1), 432);
  expect(ldpcCode({ checks: standard.checks() }).encode(message)).toEqual(standard.encode(message));
});

test("any matrix gets an encoder, even with repeated, empty or single checks and unchecked bits", () => {
  const random = createRandom(2);
  for (let trial = 0; trial < 60; trial++) {
    const n = 30 + random.below(60);
    const rows = Array.from({ length: 1 + random.below(n - 5) }, (_, row) =>
      pick(random, n, row ? random.below(7) : 3),
    );
    const code = ldpcCode({ n, checks: [...rows, rows[0]] });
    const message = randomBits(random, code.k);
    const word = code.encode(message);
    expect(rows.some((bits) => bits.reduce((sum, bit) => sum ^ word[bit], 0))).toBe(false);
    expect(code.k).toBeGreaterThanOrEqual(n - rows.length);
    expect(code.dataPositions().map((position) => word[position])).toEqual([...message]);
    expect(code.decodeSoft(Array.from(word, (bit) => 3 - 6 * bit)).message).toEqual(message);
  }
});

test("on one check, the beliefs are those of the tanh rule", () => {
  const soft = [2, -1, 3];
  const [, after] = ldpcCode({ matrix: ["111"], iterations: 1 }).beliefs(soft);
  const product = soft.reduce((all, value) => all * Math.tanh(value / 2), 1);
  for (const [bit, value] of soft.entries())
    expect(Math.abs(after[bit] - value - 2 * Math.atanh(product / Math.tanh(value / 2)))).toBeLessThan(0.15);
});

test("with the kernel, 802.11n's codes decode all that the exact decoder does", () => {
  const [code, exact] = [ldpcCode({ iterations: 8 }), wifiCoder({ iterations: 8 })];
  const channel = awgnChannel({ ebN0: 1.5, rate: 0.5 }, createRandom(3));
  const words = Array.from({ length: 100 }, () => channel.send(new Uint8Array(648)));
  const decodable = words.filter((soft) => exact.correctSoft(soft, new Uint8Array(648)));
  expect(decodable.length).toBeGreaterThan(50);
  expect(decodable.filter((soft) => code.decodeSoft(soft).message?.includes(1) !== false)).toEqual([]);
});

test.each([
  [ALIST.slice(0, -5), /ends where a column of row 3 belongs/],
  [ALIST.replace("1 2 4 6", "1 2 5 6"), /row 2 does not agree/],
  [ALIST.replace("1 3 0", "1 x 0"), /line 7 of the alist has "x"/],
  [`${ALIST}5`, /goes on after its last row/],
])("refuses a faulty alist: %#", (text, reason) => expect(() => parseAlist(text)).toThrow(reason));
