import { createRandom, releaseMemory } from "@bitloom/core";
import { conformanceSamples, sampleText } from "@bitloom/core/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import { suffixArray } from "./index.js";
import { sortingKernel } from "./sorting-kernel.js";

const naive = (text) =>
  Int32Array.from(
    [...text.keys()].sort((left, right) => Buffer.compare(text.subarray(left), text.subarray(right))),
  );

test("banana", () => expect([...suffixArray(Buffer.from("banana"))]).toEqual([5, 3, 1, 0, 4, 2]));

test("agrees with a naive sort on every binary word up to 12 letters", () => {
  for (let word = 1; word < 2 ** 13; word++) {
    const text = Buffer.from(word.toString(2).slice(1));
    expect(String(suffixArray(text))).toBe(String(naive(text)));
  }
});

test("agrees with a naive sort on random words", () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ max: 3, maxLength: 2000, size: "max" }),
      (text) => String(suffixArray(text)) === String(naive(text)),
    ),
  );
});

test("agrees with a naive sort on the hard inputs", () => {
  for (const { name, bytes } of conformanceSamples())
    expect(Buffer.from(suffixArray(bytes).buffer).equals(Buffer.from(naive(bytes).buffer)), name).toBe(true);
});

// Burkhardt and Kärkkäinen's check: each suffix is ordered by its first byte, and then by the rank of the rest.
function isSuffixArray(text, order) {
  const ranks = new Int32Array(text.length + 1);
  for (const [row, position] of order.entries()) ranks[position] = row + 1;
  const key = (position) => text[position] * 2 ** 32 + ranks[position + 1];
  return order.every(
    (position, row) => position < text.length && (row === 0 || key(order[row - 1]) < key(position)),
  );
}

const random = createRandom(5);
const zigzag = random.bytes(60_000).map((byte, index) => (index % 2 === 0 ? byte & 127 : byte | 128));
const rampOf = () =>
  Buffer.concat([
    Buffer.alloc(random.below(8) === 0 ? random.below(40) : 1),
    Buffer.of(1 + random.below(3), 255),
  ]);
test.each([
  [
    "runs of zeros of many lengths, named by the dictionary",
    Buffer.concat([...Array.from({ length: 40_000 }, rampOf), Buffer.alloc(9)]),
  ],
  ["three random letters", random.bytes(150_000).map((byte) => byte % 3)],
  ["text, sorted by induction at two levels", sampleText(300_000)],
  ["random bytes, sorted by refinement", random.bytes(100_000)],
  ["three copies of random bytes", Buffer.alloc(150_000, random.bytes(50_000))],
  [
    "a periodic end, which exhausts refinement",
    Buffer.concat([random.bytes(50_000), Buffer.alloc(50_000, "abc")]),
  ],
  [
    "a periodic start, which refinement meets when the rest is settled",
    Buffer.concat([Buffer.alloc(30_000, "abc"), random.bytes(70_000)]),
  ],
  [
    "a zigzag with a periodic end, which needs extra memory",
    Buffer.concat([zigzag, Buffer.alloc(20_000, "az")]),
  ],
])("is exact on %s", (_name, text) => expect(isSuffixArray(text, suffixArray(text))).toBe(true));

test("is exact on any mix of noise, periodic stretches and copies", () => {
  for (let trial = 0; trial < 300; trial++) {
    const parts = [];
    for (let count = 2 + random.below(6); count > 0; count--) {
      const [length, kind] = [1 + random.below(4000), random.below(4)];
      if (kind === 0) parts.push(Buffer.alloc(length, random.bytes(2 + random.below(9))));
      else
        parts.push(kind === 1 && parts.length > 0 ? parts[random.below(parts.length)] : random.bytes(length));
    }
    const text = Buffer.concat(parts);
    expect(isSuffixArray(text, suffixArray(text)), `trial ${trial}`).toBe(true);
  }
});

test("a periodic stretch among noise needs no more memory than ordinary data is given", () => {
  releaseMemory();
  const text = Buffer.concat([Buffer.alloc(300_000, "abc"), random.bytes(700_000)]);
  expect(isSuffixArray(text, suffixArray(text))).toBe(true);
  expect(sortingKernel().bytes.length).toBeLessThan(10 * text.length);
});
