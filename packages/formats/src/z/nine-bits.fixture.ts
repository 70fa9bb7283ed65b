import { LsbBitWriter } from "@bitloom/bitio";

/**
 * A plain greedy encoder for 9-bit .Z files.
 *
 * @param fullWidth the bits in a code once the dictionary is full: 10 as compress 4.1 writes, or 9 as ncompress 5.1 does
 * @param clearAfter how many codes a dictionary serves
 */
export function nineBitFile(input, fullWidth, clearAfter = Number.POSITIVE_INFINITY) {
  const writer = new LsbBitWriter();
  for (const byte of [0x1f, 0x9d, 0x89]) writer.writeBits(byte, 8);
  const entries = new Map();
  let count = 0;
  const write = (code) => writer.writeBits(code, count++ < 256 ? 9 : fullWidth);
  let phrase = input[0];
  for (const letter of input.subarray(1)) {
    const key = 256 * phrase + letter;
    if (entries.has(key)) {
      phrase = entries.get(key);
      continue;
    }
    write(phrase);
    if (entries.size < 255) entries.set(key, 257 + entries.size);
    phrase = letter;
    if (count < clearAfter) continue;
    write(256);
    while (count % 8 !== 0) write(0);
    entries.clear();
    count = 0;
  }
  write(phrase);
  return writer.toBytes();
}
