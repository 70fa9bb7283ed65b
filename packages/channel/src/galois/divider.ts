/** Long division of binary polynomials, as a shift register does it. CRCs and cyclic codes are its remainders. */
export interface Divider {
  readonly degree: number;
  /** A register that holds a value. Its words have the highest power first, and zeros fill the last. */
  register(value?: bigint): Int32Array;
  /** Shifts in `count` bits, one an element, each multiplied by x^degree. */
  feedBits(register: Int32Array, bits: Uint8Array, count: number): Int32Array;
  /** The same for the bits of bytes, each of which is first looked up in `order`. */
  feedBytes(register: Int32Array, bytes: Uint8Array, order: Uint8Array): Int32Array;
}

export function degreeOf(polynomial: bigint): number {
  return polynomial.toString(2).length - 1;
}

/** The register's coefficient at a place, counted from the highest power. */
export function bitAt(register: Int32Array, place: number): number {
  return (register[place >> 5] >>> (31 - (place & 31))) & 1;
}

/** @param generator with its top term */
export function divider(generator: bigint): Divider {
  const degree = degreeOf(generator);
  const words = Math.ceil(degree / 32);
  const last = words - 1;
  const register = (value = 0n): Int32Array =>
    Int32Array.from({ length: words }, (_, index) =>
      Number(BigInt.asIntN(32, (value << BigInt(32 * words - degree)) >> BigInt(32 * (last - index)))),
    );
  const taps = register(generator);

  function feedBits(state: Int32Array, bits: Uint8Array, count: number): Int32Array {
    for (let index = 0; index < count; index++) {
      const subtracts = (state[0] >> 31) ^ -bits[index];
      for (let word = 0; word < last; word++)
        state[word] = ((state[word] << 1) | (state[word + 1] >>> 31)) ^ (taps[word] & subtracts);
      state[last] = (state[last] << 1) ^ (taps[last] & subtracts);
    }
    return state;
  }

  let remainders: Int32Array | undefined;
  function buildRemainders(): Int32Array {
    const table = new Int32Array(256 * words);
    for (let byte = 0; byte < 256; byte++) {
      const bits = Uint8Array.from({ length: 8 }, (_, index) => (byte >> (7 - index)) & 1);
      feedBits(table.subarray(byte * words, (byte + 1) * words), bits, 8);
    }
    return table;
  }

  function feedBytes(state: Int32Array, bytes: Uint8Array, order: Uint8Array): Int32Array {
    remainders ??= buildRemainders();
    const table = remainders;
    if (words === 1) {
      let value = state[0];
      for (let index = 0; index < bytes.length; index++)
        value = (value << 8) ^ table[(value >>> 24) ^ order[bytes[index]]];
      state[0] = value;
      return state;
    }
    for (let index = 0; index < bytes.length; index++) {
      const row = words * ((state[0] >>> 24) ^ order[bytes[index]]);
      for (let word = 0; word < last; word++)
        state[word] = ((state[word] << 8) | (state[word + 1] >>> 24)) ^ table[row + word];
      state[last] = (state[last] << 8) ^ table[row + last];
    }
    return state;
  }

  return {
    degree,
    register: (value) => (value ? register(value) : new Int32Array(words)),
    feedBits,
    feedBytes,
  };
}
