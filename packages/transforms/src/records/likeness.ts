/** The share of `size` bytes, a multiple of 4, that equal those `distance` before them. */
export function likeness(view: DataView, start: number, size: number, distance: number): number {
  let unequal = 0;
  for (let position = start; position < start + size; position += 4) {
    const difference = view.getInt32(position, true) ^ view.getInt32(position - distance, true);
    // A 1 for each byte that is not zero, and then their sum in the top byte.
    const ones = ((((difference & 0x7f7f7f7f) + 0x7f7f7f7f) | difference) >>> 7) & 0x01010101;
    unequal += Math.imul(ones, 0x01010101) >>> 24;
  }
  return 1 - unequal / size;
}
