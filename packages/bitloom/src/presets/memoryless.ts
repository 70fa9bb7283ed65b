// Recognises data in which no byte says anything about the next, such as compressed files and their base64.
// Sorting such data by context takes the longest, and gains nothing.

import { keptUntilRelease } from "@bitloom/core";

/** Below this length the tests are not reliable, and there is little time to save. */
const SHORTEST = 16_384;
/** Structure that is worth less than this share of the size is given up. */
const TOLERANCE = 0.005;
/** One string of 8 bytes in 32 is looked up, chosen by its content. */
const SAMPLING_BITS = 5;
const MULTIPLIER = 0x2f0b4c47;

/** Most data shows enough repeats within this many bytes, which spares it the fresh memory of a large table. */
const FIRST_LOOK = 524_287;

const kept = /* @__PURE__ */ keptUntilRelease(() => ({ table: new Int32Array(0) }));

/** One table serves each test in turn. Over a long stretch of noise, new ones would pile up as garbage. */
function clearedTable(length: number): Int32Array {
  if (kept().table.length < length) kept().table = new Int32Array(length);
  return kept().table.subarray(0, length).fill(0);
}

/** Whether strings of 8 bytes recur in `data`, by more than is tolerated in `length` bytes. */
function hasRepeats(data: Uint8Array, length: number): boolean {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const bits = 32 - SAMPLING_BITS - Math.clz32(data.length);
  const seen = clearedTable(2 ** bits);
  let allowance = 1 + Math.floor(TOLERANCE * (length >> SAMPLING_BITS));
  for (let position = 0; position + 8 <= data.length && allowance >= 0; position++) {
    const first = Math.imul(view.getInt32(position, true), MULTIPLIER);
    if (first >>> (32 - SAMPLING_BITS) !== 0) continue;
    const hash = Math.imul(view.getInt32(position + 4, true) ^ (first >>> 13) ^ (first << 5), MULTIPLIER);
    const slot = (hash ^ (first << SAMPLING_BITS)) >>> (32 - bits);
    if (seen[slot] === hash) allowance--;
    seen[slot] = hash;
  }
  return allowance < 0;
}

function countPairs(data: Uint8Array): Int32Array {
  const pairs = clearedTable(65_536);
  for (let position = 0, pair = data[data.length - 1]; position < data.length; position++) {
    pair = ((pair << 8) | data[position]) & 65_535;
    pairs[pair]++;
  }
  return pairs;
}

/**
 * If the bytes are as good as independent, and each that occurs is about as common as the others, returns how
 * many different ones there are.
 */
export function uniformAlphabet(data: Uint8Array): number | undefined {
  const { length } = data;
  if (length < SHORTEST) return undefined;
  if (length > 2 * FIRST_LOOK && hasRepeats(data.subarray(0, FIRST_LOOK), length)) return undefined;
  if (hasRepeats(data, length)) return undefined;
  const pairs = countPairs(data);
  const counts = new Float64Array(256);
  for (let pair = 0; pair < 65_536; pair++) counts[pair & 255] += pairs[pair];
  const letters = counts.filter((count) => count > 0).length;

  // Pearson's statistic for the pairs, against the uniform distribution. Past its degrees of freedom, each unit
  // is half a nat that a model could save, or 0.09 bytes.
  const expected = length / (letters * letters);
  let squares = 0;
  for (let pair = 0; pair < 65_536; pair++) squares += pairs[pair] * pairs[pair];
  const excess = squares / expected - length - letters * letters;
  return letters >= 16 && 0.09 * excess < TOLERANCE * length ? letters : undefined;
}
