const WEYL_STEP = -1_640_531_527;
const MULTIPLIER = -2_048_144_789;

function keyOf(state: number): number {
  const mixed = Math.imul(state ^ (state >>> 16), MULTIPLIER);
  return mixed ^ (mixed >>> 13);
}

/**
 * Copies bytes, XORed with a sequence that depends on `seed`; doing it twice restores them. It is not
 * encryption. It hides the markers of any .blm file inside the data from a reader that is looking for ours.
 */
export function scramble(source: Uint8Array, target: Uint8Array, seed: number): void {
  const from = new DataView(source.buffer, source.byteOffset, source.length);
  const to = new DataView(target.buffer, target.byteOffset, source.length);
  const words = source.length & ~3;
  let state = seed | 0;
  for (let offset = 0; offset < words; offset += 4) {
    state = (state + WEYL_STEP) | 0;
    to.setInt32(offset, from.getInt32(offset, true) ^ keyOf(state), true);
  }
  const key = keyOf((state + WEYL_STEP) | 0);
  for (let offset = words; offset < source.length; offset++)
    target[offset] = source[offset] ^ (key >>> (8 * (offset & 3)));
}
