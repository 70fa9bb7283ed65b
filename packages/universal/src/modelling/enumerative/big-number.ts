/** The bits that tell `count` values apart: the logarithm, rounded up. */
export function bitsFor(count: bigint): number {
  return count <= 1n ? 0 : (count - 1n).toString(2).length;
}

/** The binary logarithm, for traces only. */
export function logOf(count: bigint): number {
  const shift = Math.max(0, bitsFor(count) - 64);
  return shift + Math.log2(Number(count >> BigInt(shift)));
}

/** A number's bytes, the least significant first, with no zeros at the end. */
export function toBytes(value: bigint): Uint8Array {
  const digits = value === 0n ? "" : value.toString(16);
  return Uint8Array.from({ length: Math.ceil(digits.length / 2) }, (_, index) =>
    Number.parseInt(digits.substring(digits.length - 2 * index - 2, digits.length - 2 * index), 16),
  );
}

export function fromBytes(bytes: Uint8Array): bigint {
  return BigInt(
    `0x0${Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
      .reverse()
      .join("")}`,
  );
}

/** A number in mixed radix. The first digit that is put is the least significant, and the first to be taken. */
export class MixedRadix {
  value: bigint;
  /** The product of the radixes so far. */
  range = 1n;

  constructor(value: bigint = 0n) {
    this.value = value;
  }

  put(digit: bigint, radix: bigint): void {
    this.value += digit * this.range;
    this.range *= radix;
  }

  take(radix: bigint): bigint {
    const digit = this.value % radix;
    this.value /= radix;
    this.range *= radix;
    return digit;
  }
}
