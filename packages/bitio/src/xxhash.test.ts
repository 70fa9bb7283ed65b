import { expect, test } from "vitest";
import { xxHash32 } from "./xxhash.js";

// The values are those of xxhsum -H0.
test.each([
  ["", 0x02cc5d05],
  ["a", 0x550d7456],
  ["abc", 0x32d153ff],
  ["Nobody inspects the spammish repetition", 0xe2293b2f],
])("XXH32 of %j", (text, hash) => {
  expect(xxHash32(Buffer.from(`pad${text}`).subarray(3))).toBe(hash);
});
