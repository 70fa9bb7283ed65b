import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { AnchorTable } from "./anchor-table.js";

/** The kernel's rule, a byte at a time. */
function plainAnchors(data) {
  const anchors = [];
  for (let position = 0; position + 32 <= data.length; position++) {
    const key = [0, 1, 3, 4, 7, 10, 15].reduce((sum, lag) => (5 * sum + data[position + lag]) & 255, 0);
    if (key >= 77 && key < 81 && position >= (anchors.at(-1) ?? -16) + 16) anchors.push(position);
  }
  return anchors;
}

test.each([0, 2 ** 32 - 25_000, 2 ** 40])(
  "a block that comes again at %d is hit at its anchors",
  (offset) => {
    const random = createRandom(1);
    const block = Uint8Array.from({ length: 20_000 }, () => random.below(256));
    const table = new AnchorTable(1 << 20);
    expect(table.enter(block, offset)).toHaveLength(0);
    const numbers = table.enter(block, offset + 30_000);
    const hits = Array.from({ length: numbers.length / 3 }, (_, hit) => ({
      position: numbers[3 * hit],
      distance: numbers[3 * hit + 1],
    }));
    const anchors = plainAnchors(block);
    expect(
      hits.filter(({ position, distance }) => !anchors.includes(position) || distance !== 30_000),
    ).toEqual([]);
    // Some share a slot.
    expect(hits.length).toBeGreaterThan(0.6 * anchors.length);
  },
);
