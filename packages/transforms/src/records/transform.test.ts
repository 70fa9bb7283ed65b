import { CorruptDataError, concatBytes, createRandom } from "@bitloom/core";
import { checkCodec, sampleText } from "@bitloom/core/testing";
import { expect, test } from "vitest";
import { relocations } from "../../../../scripts/structured-samples.mjs";
import { recordsCodec } from "./codec.js";
import { inverseSplitRecords, splitRecords } from "./transform.js";

function split(input) {
  const tables = [];
  const output = splitRecords(input, { trace: ({ cells }) => tables.push(cells) });
  expect(Buffer.compare(inverseSplitRecords(output), input)).toBe(0);
  return { tables, output };
}

test("planes written from the specification give their records", () => {
  const header = [1, 1, 2, 8, 1, 0];
  const planes = [255, 2, 0, 0, 0, 0, 0, 0, 7, 9, 0, 0, 0, 0, 0, 1];
  const records = [255, 0, 0, 0, 7, 0, 0, 0, 1, 1, 0, 0, 9, 0, 0, 1];
  expect([...inverseSplitRecords(Uint8Array.of(...header, 42, ...planes, 43))]).toEqual([42, ...records, 43]);
});

test.each([0, 1, 2, 3])("relocations are found in text, %d bytes off a word", (offset) => {
  const before = sampleText(3000 + offset);
  const { tables, output } = split(concatBytes([before, relocations(1000), sampleText(3000)]));
  expect(tables).toMatchObject([{ width: 24 }]);
  expect(tables[0].start % 4).toBe(offset);
  // The places rise by 8, and nearly all lie in the table that was found.
  expect(Buffer.from(output).includes(Buffer.alloc(950, 8))).toBe(true);
});

test.each([
  ["text", sampleText(30_000)],
  ["noise", createRandom(1).bytes(30_000)],
  ["zeros", new Uint8Array(30_000)],
])("%s has no table", (_, input) => expect(split(input).tables).toEqual([]));

test.each([
  ["past the end", [1, 0, 2, 4, 0, 1, 2, 3, 4]],
  ["of an odd width", [1, 0, 1, 3, 1, 2, 3, 4]],
  ["with an unknown mode", [1, 0, 1, 4, 2, 1, 2, 3, 4]],
])("a table %s is refused", (_, bytes) => {
  expect(() => inverseSplitRecords(Uint8Array.from(bytes))).toThrow(CorruptDataError);
});

test("the stage conforms", () => expect(checkCodec(recordsCodec)).toEqual([]));
