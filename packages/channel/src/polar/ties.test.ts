import { createRandom } from "@bitloom/core";
import { expect, test } from "vitest";
import { polarCode } from "./polar.js";

test.each([
  { n: 291, k: 1, chain: "downlink" },
  { n: 64, k: 4, chain: "downlink" },
  { n: 40, k: 12 },
  { n: 16, k: 3, crc: "CRC-3/GSM", list: 64 },
] as const)("the CRC of %o does not vouch for zeros where erasures leave two messages", (settings) => {
  const code = polarCode(settings);
  const message = new Uint8Array(code.k).fill(1, 0, 1);
  const word = code.encode(message);
  // With its ones erased, the word is also what the message of zeros would leave.
  const erasures = [...word.keys()].filter((position) => word[position] === 1);
  const random = createRandom(1);
  for (const share of [0, 0.5, 0.9, 0.97]) {
    const more = [...word.keys()].filter(() => random.float() < share);
    expect(code.decode(word, { erasures: [...erasures, ...more] }).ok, `with ${share} more`).toBe(false);
  }
  expect(code.decode(word, { erasures: erasures.slice(0, 2) }).message).toEqual(message);
});

test("the CRC settles an erasure where the transform has no bit to spare", () => {
  const code = polarCode({ n: 32, k: 16, crc: "CRC-16/XMODEM" });
  const message = createRandom(1)
    .bytes(16)
    .map((byte) => byte & 1);
  expect(code.decode(code.encode(message), { erasures: [3, 20] }).message).toEqual(message);
});
