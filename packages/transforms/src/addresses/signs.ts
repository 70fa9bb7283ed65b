// The instructions that compilers use most, and that other data seldom imitates.

import { ARM64, X86, X86_64 } from "./regions.js";

export const NO_SIGN = -1;
/** The bytes before and after a position that `signAt` reads. */
export const BEHIND = 3;
export const AHEAD = 4;
/** The cases below. Looking them up spares most bytes a branch that cannot be predicted. */
const MAY_BE_SIGN = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number([0x83, 0x85, 0x89, 0x8b, 0x8d, 0xe8, 0x94, 0x97, 0xaa, 0xf9].includes(byte)),
);

/** The kind of code of which the byte at `index` is a sign. For x86 that is an opcode, and for ARM64 a word's last byte. */
export function signAt(data: Uint8Array, index: number): number {
  const byte = data[index];
  if (MAY_BE_SIGN[byte] === 0) return NO_SIGN;
  const before = data[index - 1];
  switch (byte) {
    case 0x83: // arithmetic, TEST, MOV and LEA: with REX.W, or on the stack
    case 0x85:
    case 0x89:
    case 0x8b:
    case 0x8d:
      if ((before & 0xfa) === 0x48) return X86_64;
      return (data[index + 1] & 0xc6) === 0x44 || data[index + 1] === 0xc4 ? X86 : NO_SIGN;
    case 0xe8: // CALL
      return ((data[index + 4] + 1) & 0xfe) === 0 && data[index + 1] !== data[index + 2] ? X86 : NO_SIGN;
    case 0x94: // BL, forwards and backwards
      return before < 8 ? ARM64 : NO_SIGN;
    case 0x97:
      return before >= 0xf8 ? ARM64 : NO_SIGN;
    case 0xaa: // MOV
      return data[index - 2] === 3 ? ARM64 : NO_SIGN;
    case 0xf9: // LDR
      return before >> 1 === 0x20 ? ARM64 : NO_SIGN;
    default:
      return NO_SIGN;
  }
}
