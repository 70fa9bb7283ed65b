// A branch filter made the targets of calls absolute, so that calls to one function look alike. These subtract each
// instruction's address again. The masks are the opcodes and fields of each instruction set.

/**
 * Restores the instructions of some code that starts at `address`, which counts modulo 2^32. Returns how many bytes
 * are settled; the rest may start an instruction that is not all there.
 */
export type Converter = (code: DataView, address: number) => number;

/** A converter for instructions that are aligned words. */
function byWords(littleEndian: boolean, restore: (word: number, address: number) => number): Converter {
  return (code: DataView, address: number): number => {
    const end = code.byteLength & ~3;
    for (let at = 0; at < end; at += 4)
      code.setInt32(at, restore(code.getInt32(at, littleEndian), (address + at) | 0), littleEndian);
    return end;
  };
}

/** Subtracts from the field of a word that `mask` covers, and leaves the rest. */
function lower(word: number, mask: number, amount: number): number {
  return (word & ~mask) | (((word & mask) - amount) & mask);
}

/** `bl`. */
export const restorePowerPc: Converter = /* @__PURE__ */ byWords(false, (word, address) =>
  (word & 0xfc00_0003) === 0x4800_0001 ? lower(word, 0x03ff_fffc, address) : word,
);

/** `bl`, which counts in words from two instructions on. */
export const restoreArm: Converter = /* @__PURE__ */ byWords(true, (word, address) =>
  word >>> 24 === 0xeb ? lower(word, 0x00ff_ffff, (address + 8) >>> 2) : word,
);

/** `call`, where the displacement fits 23 bits with its sign. */
export const restoreSparc: Converter = /* @__PURE__ */ byWords(false, (word, address) => {
  const top = word >>> 22;
  if (top !== 0x100 && top !== 0x1ff) return word;
  const displacement = ((word - (address >>> 2)) << 9) >> 9;
  return 0x4000_0000 | (displacement & 0x3fff_ffff);
});

/** `bl`, and `adrp` where the page number fits 18 bits with its sign. */
export const restoreArm64: Converter = /* @__PURE__ */ byWords(true, (word, address) => {
  if (word >>> 26 === 0x25) return lower(word, 0x03ff_ffff, address >>> 2);
  if ((word & 0x9f00_0000) >>> 0 !== 0x9000_0000) return word;
  const stored = ((((word >>> 3) & 0x1f_fffc) | ((word >>> 29) & 3)) << 11) >> 11;
  if (stored !== (stored << 14) >> 14) return word;
  const page = ((stored - (address >>> 12)) << 14) >> 14;
  return (word & 0x9f00_001f) | ((page & 3) << 29) | ((page & 0x1f_fffc) << 3);
});

/** `bl`: two half words, each with 11 bits of a distance in half words from the next instruction. */
export function restoreThumb(code: DataView, address: number): number {
  let at = 0;
  for (; at + 4 <= code.byteLength; at += 2) {
    const [high, low] = [code.getUint16(at, true), code.getUint16(at + 2, true)];
    if (high >> 11 !== 0b11110 || low >> 11 !== 0b11111) continue;
    const distance = (((high & 0x7ff) << 11) | (low & 0x7ff)) - ((address + at + 4) >>> 1);
    code.setUint16(at, 0xf000 | ((distance >> 11) & 0x7ff), true);
    at += 2;
    code.setUint16(at, 0xf800 | (distance & 0x7ff), true);
  }
  return at;
}

const BUNDLE_SIZE = 16;
const TEMPLATE_BITS = 5;
const SLOT_BITS = 41;
/** The slots that hold branches, by a bundle's template without its stop bit. */
const BRANCH_SLOTS: Readonly<Record<number, readonly number[]>> = {
  8: [2],
  9: [1, 2],
  11: [0, 1, 2],
  12: [2],
  14: [2],
};

/** `br.call`, whose distance in bundles has 20 bits from bit 13 of its slot, and its sign in bit 36. */
export function restoreItanium(code: DataView, address: number): number {
  const end = code.byteLength - (code.byteLength % BUNDLE_SIZE);
  for (let at = 0; at < end; at += BUNDLE_SIZE) {
    for (const slot of BRANCH_SLOTS[(code.getUint8(at) & 0x1f) >> 1] ?? []) {
      const bundle = code.getBigUint64(at, true) | (code.getBigUint64(at + 8, true) << 64n);
      const start = BigInt(TEMPLATE_BITS + SLOT_BITS * slot);
      const field = (first: bigint, width: number): number =>
        Number(BigInt.asUintN(width, bundle >> (start + first)));
      if (field(37n, 4) !== 5 || field(9n, 3) !== 0) continue;
      const stored = field(13n, 20) | (field(36n, 1) << 20);
      const change = stored ^ (stored - ((address + at) >>> 4));
      const restored = bundle ^ (BigInt((change & 0xf_ffff) | ((change & 0x10_0000) << 3)) << (start + 13n));
      code.setBigUint64(at, restored, true);
      code.setBigUint64(at + 8, restored >> 64n, true);
    }
  }
  return end;
}
