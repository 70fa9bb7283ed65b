import { BadInputError, CorruptDataError, createRandom, TruncatedDataError } from "@bitloom/core";
import { expect, test } from "vitest";
import { decodeKey, encodeKey } from "./index.js";

function compareTuples(left, right) {
  const index = left.findIndex(
    (member, place) => place >= right.length || BigInt(member) !== BigInt(right[place]),
  );
  if (index < 0) return left.length < right.length ? -1 : 0;
  return index >= right.length || left[index] > right[index] ? 1 : -1;
}

test("the bytes of small keys", () => {
  expect([...encodeKey([-1, 0, 5, -6, 8])]).toEqual([0x7f, 0x80, 0xf1, 0x0e, 0xf4, 0x00]);
  expect(encodeKey(-0)).toEqual(encodeKey([0n]));
  expect(decodeKey(encodeKey([]))).toEqual([]);
});

test("key order is numeric order, at every size", () => {
  const values = new Set();
  for (let power = 0n; power < 300n; power++) {
    for (const step of [-1n, 0n, 1n]) values.add(2n ** power + step).add(-(2n ** power) + step);
  }
  const sorted = [...values].sort((left, right) => (left < right ? -1 : 1));
  const keys = sorted.map((value) => encodeKey(value));
  expect(keys.filter((key, index) => index > 0 && Buffer.compare(keys[index - 1], key) >= 0)).toEqual([]);
  expect(keys.map((key) => BigInt(decodeKey(key)[0]))).toEqual(sorted);
});

test("tuples sort member by member, a prefix first", () => {
  const random = createRandom(1);
  const member = () =>
    random.below(3) ? random.below(3) - 1 : random.below(2 ** random.below(54)) * (random.below(2) || -1) + 0;
  const tuple = () => Array.from({ length: random.below(4) }, member);
  for (let round = 0; round < 2000; round++) {
    const [left, right] = [tuple(), tuple()];
    expect(Buffer.compare(encodeKey(left), encodeKey(right))).toBe(compareTuples(left, right));
    expect(decodeKey(Buffer.from(encodeKey(left)))).toEqual(left);
  }
});

test("bad members and bad bytes are refused", () => {
  for (const value of [1.5, Number.NaN, "1", 2 ** 53, undefined]) {
    expect(() => encodeKey([1, value])).toThrow(BadInputError);
    expect(() => encodeKey(value)).toThrow(String(value));
  }
  expect(() => decodeKey(encodeKey(1000).subarray(0, 1))).toThrow(TruncatedDataError);
  expect(() => decodeKey(Uint8Array.of(0x81))).toThrow(CorruptDataError);
});
