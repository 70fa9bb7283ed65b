function freshStack(): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, byte) => byte);
}

/**
 * Replaces each byte by its depth in a stack of recently seen bytes (Ryabko's "book stack").
 *
 * @example moveToFront(Uint8Array.of(7, 7, 3, 7)) // [7, 0, 4, 1]
 */
export function moveToFront(input: Uint8Array): Uint8Array {
  const stack = freshStack();
  const output = new Uint8Array(input.length);
  for (let index = 0; index < input.length; index++) {
    const byte = input[index];
    let depth = 0;
    for (let carried = stack[0]; carried !== byte; ) {
      const below = stack[++depth];
      stack[depth] = carried;
      carried = below;
    }
    stack[0] = byte;
    output[index] = depth;
  }
  return output;
}

/** Reverses `moveToFront`. */
export function inverseMoveToFront(depths: Uint8Array): Uint8Array {
  const stack = freshStack();
  const output = new Uint8Array(depths.length);
  for (let index = 0; index < depths.length; index++) {
    const byte = stack[depths[index]];
    for (let depth = depths[index]; depth > 0; depth--) stack[depth] = stack[depth - 1];
    stack[0] = byte;
    output[index] = byte;
  }
  return output;
}
