import { xxHash32 } from "@bitloom/bitio";
import { createRandom, releaseMemory } from "@bitloom/core";
import { afterEach, expect, test, vi } from "vitest";
import { checksumOf } from "./checksum.js";

const random = createRandom(1);
const noise = Uint8Array.from({ length: 100_000 }, () => random.below(256));

afterEach(() => vi.restoreAllMocks());

test("the kernel agrees with xxHash32 at every length around a slice's end, and for any seed", () => {
  releaseMemory();
  const { Instance } = WebAssembly;
  const started = vi.spyOn(WebAssembly, "Instance").mockImplementation(class extends Instance {});
  for (const middle of [32_768, 65_536, 98_304]) {
    for (let length = middle - 20; length <= middle + 20; length++) {
      const bytes = noise.subarray(length % 7, (length % 7) + length);
      for (const seed of [0, 1, 2 ** 31, 2 ** 32 - 1])
        expect(checksumOf(bytes, seed)).toBe(xxHash32(bytes, seed));
    }
  }
  expect(started).toHaveBeenCalledOnce();
});
