import { BadInputError, BadOptionsError, createRandom, UncorrectableError } from "@bitloom/core";
import { expect, test } from "vitest";
import { subsets } from "./codes.fixture.js";
import { ErasureCode } from "./index.js";

const shardsOf = (count, size) =>
  Array.from({ length: count }, (_, index) => createRandom(index).bytes(size));
const joined = (shards) => Buffer.concat(shards).toString("hex");

test("10 + 4 survives every loss of four shards", () => {
  const code = new ErasureCode({ k: 10, m: 4 });
  const data = shardsOf(10, 3);
  const all = [...data, ...code.encode(data)];
  const rebuilt = (lost) =>
    code.rebuild(all.map((shard, index) => (lost.includes(index) ? undefined : shard)));
  expect([...subsets(14, 4)].filter((lost) => joined(rebuilt(lost)) !== joined(all))).toEqual([]);
  expect(() => rebuilt([0, 1, 2, 3, 4])).toThrow(UncorrectableError);
});

test.each([
  [3, 2, 120_001],
  [1, 1, 5],
  [200, 56, 1100],
  [2, 2, 0],
])("%i + %i shards of %i bytes are rebuilt in place", (k, m, size) => {
  const code = new ErasureCode({ k, m });
  const all = shardsOf(k + m, size);
  code.encode(all.slice(0, k), all.slice(k));
  const erasures = [...Array(m).keys()];
  const damaged = all.map((shard, index) => (index < m ? new Uint8Array(size).fill(9) : shard));
  code.rebuild(damaged, { erasures });
  expect(Buffer.concat(damaged).equals(Buffer.concat(all))).toBe(true);
});

test("refuses shapes that make no code", () => {
  expect(() => new ErasureCode({ k: 200, m: 57 })).toThrow(BadOptionsError);
  const code = new ErasureCode({ k: 2, m: 1 });
  expect(() => code.encode([new Uint8Array(2), new Uint8Array(3)])).toThrow(/one size/);
  expect(() => code.rebuild([new Uint8Array(2), null, new Uint8Array(3)])).toThrow(/one size/);
  expect(() => code.rebuild([new Uint8Array(2)])).toThrow(BadInputError);
});
