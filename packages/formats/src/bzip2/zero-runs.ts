// Move-to-front leaves long runs of zeros. bzip2 writes the length of each in bijective base 2, low digit
// first, with symbols 0 and 1 for the digits 1 and 2. Any other depth becomes the symbol depth + 1.

/**
 * Turns depths into symbols, and ends them with `endSymbol`.
 *
 * @example encodeZeroRuns(Uint8Array.of(0, 0, 0, 0, 0, 3), 9) // [0, 1, 4, 9], since 5 = 1 + 2 * 2
 */
export function encodeZeroRuns(depths: Uint8Array, endSymbol: number): Uint16Array {
  const symbols = new Uint16Array(depths.length + 1);
  let count = 0;
  let run = 0;
  for (let index = 0; index < depths.length; index++) {
    const depth = depths[index];
    if (depth === 0) {
      run++;
      continue;
    }
    for (; run > 0; run = (run - 1) >> 1) symbols[count++] = ~run & 1;
    symbols[count++] = depth + 1;
  }
  for (; run > 0; run = (run - 1) >> 1) symbols[count++] = ~run & 1;
  symbols[count++] = endSymbol;
  return symbols.subarray(0, count);
}

/**
 * Reverses `encodeZeroRuns`, without its end symbol, into `depths`.
 *
 * @returns how many depths there are, or -1 if they do not fit
 */
export function decodeZeroRuns(symbols: Uint16Array, depths: Uint8Array): number {
  const room = depths.length;
  depths.fill(0);
  let length = 0;
  let place = 0;
  for (let index = 0; index < symbols.length; index++) {
    const symbol = symbols[index];
    // All ones for a digit. This has no branch to mispredict: a digit writes a zero over a zero.
    const isDigit = (symbol - 2) >> 31;
    depths[length] = (symbol - 1) & ~isDigit;
    length += (1 + (symbol & isDigit)) << (place & isDigit);
    place = (place + 1) & isDigit;
    if (length > room) return -1;
  }
  return length;
}
