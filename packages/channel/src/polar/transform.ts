/**
 * Multiplies bits, one an element, by the Kronecker power of [[1, 0], [1, 1]], in place. It is its own inverse.
 * They must start their buffer.
 */
export function polarTransform(bits: Uint8Array): Uint8Array {
  const { length } = bits;
  if (length === 2) bits[0] ^= bits[1];
  const words = new Int32Array(bits.buffer, 0, length >> 2);
  for (let index = 0; index < words.length; index++) {
    const pairs = words[index] ^ ((words[index] >>> 8) & 0x00ff00ff);
    words[index] = pairs ^ (pairs >>> 16);
  }
  for (let half = 1; half < words.length; half *= 2) {
    for (let start = 0; start < words.length; start += 2 * half) {
      for (let index = start; index < start + half; index++) words[index] ^= words[index + half];
    }
  }
  return bits;
}
