import { createRandom } from "@bitloom/core";
import { burrowsWheeler } from "@bitloom/transforms";
import { expect, test } from "vitest";
import { ascii, expectBytes, noise } from "../bytes.fixture.js";
import { unsort } from "./unsort.js";

const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

test("restores the textbook's banana, from the ranks of its letters", () => {
  const column = Uint8Array.of(2, 2, 1, 0, 0, 0);
  unsort(column, 3, ascii("abn"));
  expect(column).toEqual(ascii("banana"));
});

test("undoes the transform of texts of any period, around every number of pieces", () => {
  const random = createRandom(1);
  for (let trial = 0; trial < 150; trial++) {
    const length = Math.max(1, 1024 * (trial % 12) + random.below(5) - 2);
    const period = noise([1, 2, 3, 8, 1024, 20_000][random.below(6)], trial).map((byte) => byte % 5);
    const text = Uint8Array.from({ length }, (_, index) => period[index % period.length]);
    const { column, row } = burrowsWheeler(text);
    unsort(column, row, ALL_BYTES);
    expectBytes(column, text, `trial ${trial}`);
  }
});
