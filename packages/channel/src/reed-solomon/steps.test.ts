import { describe, expect, it } from "vitest";
import { galoisField } from "../galois/field.js";
import { ReedSolomon } from "./reed-solomon.js";

describe("the steps of Reed-Solomon's decoder", () => {
  it("are those worked out in GF(8) for one error", () => {
    // With x^3 = x + 1, the error 3 = x^3 at degree 2 has the syndromes x^3 x^(2i), and the locator 1 + x^2 z.
    const { syndromes, locators } = new ReedSolomon({ m: 3, parity: 4 }).steps(
      Uint8Array.of(0, 0, 0, 0, 3, 0, 0),
    );
    expect(syndromes).toEqual([3, 7, 1, 4]);
    expect(locators).toEqual([[1], [1, 3], [1, 4], [1, 4], [1, 4]]);
  });

  it.each([{ parity: 8 }, { standard: "ccsds" as const }])(
    "end in a locator whose roots are the positions that decode finds, for %o",
    (settings) => {
      const code = new ReedSolomon(settings);
      const word = code.encode(new TextEncoder().encode("attack at dawn"));
      expect(code.steps(word)).toEqual({ syndromes: Array(code.parity).fill(0), locators: [] });
      for (const position of [1, 5, 6, 20]) word[position] ^= 7 * position;
      const before = word.slice();
      const { locators } = code.steps(word, { erasures: [5] });
      expect(word).toEqual(before);
      expect(locators).toHaveLength(code.parity);
      const [field, step] = "standard" in settings ? [galoisField(0x187), 11] : [galoisField(0x11d), 1];
      const roots = (locator) =>
        [...word.keys()].filter(
          (position) =>
            field.evaluate(Uint8Array.from(locator), field.power(-step * (word.length - 1 - position))) === 0,
        );
      expect(roots(locators[0])).toEqual([5]);
      expect(roots(locators.at(-1))).toEqual([1, 5, 6, 20]);
      expect(code.decode(word, { erasures: [5] })).toMatchObject({ positions: [1, 5, 6, 20] });
    },
  );
});
