import { createRandom } from "@bitloom/core";
import { compress, decompress, repair, UncorrectableError } from "bitloom";
import { describe, expect, test } from "vitest";
import { DAMAGES } from "../bench/src/protection/damage.js";
import { EXHAUSTIVE } from "./sweep.fixture.js";

const same = (left, right) => Buffer.compare(left, right) === 0;
const protect = (data) => compress(data, { pipeline: "store", protect: 10 });

describe.each(DAMAGES)("$name", ({ apply, promised, amounts, payload }) => {
  const random = createRandom(1);
  const large = payload > 1e6;
  const contents = large
    ? [new Uint8Array(payload)]
    : [
        random.bytes(payload),
        new Uint8Array(payload + 30_000),
        Buffer.alloc(4 * payload, random.bytes(4096)),
        protect(protect(random.bytes(payload))),
      ];

  test("the promised amount is repaired, whatever the content", async () => {
    for (const data of contents) {
      const file = protect(data);
      for (let trial = 0; trial < (large || !EXHAUSTIVE ? 1 : 4); trial++)
        expect(same(decompress(apply(file, promised, random)), data)).toBe(true);
      expect(same(await repair(apply(file, promised, random)), file)).toBe(true);
    }
  });

  test("far more gives the data or the lost range, never anything else", () => {
    const data = contents.at(-1);
    const damaged = apply(protect(data), amounts.at(-1), random);
    try {
      expect(same(decompress(damaged), data)).toBe(true);
    } catch (error) {
      expect(error).toBeInstanceOf(UncorrectableError);
      expect(error.message).toMatch(/lost (bytes \d+:\d+|an unknown amount from byte \d+)/);
    }
  });
});
