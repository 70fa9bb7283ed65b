// Follows x86 instructions by their lengths. No operand has a say in a length, so the decoder finds the same
// instructions, and after data or a cut both fall into step with the real ones within a few bytes.

import { type Region, X86_64 } from "./regions.js";

// An opcode's shape: the size of its immediate in the low three bits, and these flags.
const IMMEDIATE = 7;
const MODRM = 8;
const CALL = 16;
const JUMP = 32;

const ESCAPE = 0x0f;
const OPERAND_SIZE_PREFIX = 0x66;
const VEX3 = 0xc4;
const VEX2 = 0xc5;
const EVEX = 0x62;
/** No instruction that is read here is longer. Prefixes count as instructions of their own. */
const LONGEST = 15;
/** Added to the difference between two jumps' targets, so that near ones have the same high bytes. */
const JUMP_BIAS = 0x8080;

function plainShape(opcode: number): number {
  if (opcode < 0x40) return [MODRM, MODRM, MODRM, MODRM, 1, 4, 0, 0][opcode & 7];
  if (opcode === 0xe8) return CALL;
  if (opcode === 0xe9) return JUMP;
  if ([0x69, 0x81, 0xc7].includes(opcode)) return MODRM | 4;
  if ([0x6b, 0x80, 0x83, 0xc0, 0xc1, 0xc6].includes(opcode)) return MODRM | 1;
  if (opcode >> 4 === 8 || opcode >> 2 === 0x34 || opcode >> 3 === 0x1b) return MODRM;
  if ([0x63, 0xf6, 0xf7, 0xfe, 0xff].includes(opcode)) return MODRM;
  if (opcode >> 3 === 0x17 || [0x68, 0xa1, 0xa3, 0xa9].includes(opcode)) return 4;
  return Number(opcode >> 4 === 7 || opcode >> 3 === 0x16 || [0x6a, 0xa8, 0xeb].includes(opcode));
}

function escapedShape(opcode: number): number {
  if (opcode >> 4 === 8) return JUMP;
  if (opcode >> 3 === 0x19 || [0x05, 0x0b, 0x77, 0xa2].includes(opcode)) return 0;
  return MODRM | Number(opcode >> 2 === 0x1c || [0x3a, 0xba, 0xc2, 0xc4, 0xc5, 0xc6].includes(opcode));
}

/** The shapes of the plain opcodes, and then of those after `ESCAPE`. */
let shapes: Uint8Array | undefined;

/**
 * Makes the targets of calls, and of operands relative to the instruction pointer, absolute and big-endian. The
 * operands of long jumps, which would only break up the code's contexts, go to the region's end, last first.
 */
export function rewriteX86(source: DataView, target: DataView, region: Region, undo: boolean): void {
  shapes ??= Uint8Array.from({ length: 512 }, (_, index) =>
    index < 256 ? plainShape(index) : escapedShape(index - 256),
  );
  const shapeOf = shapes;
  const { start, end } = region;
  const is64 = region.kind === X86_64;
  const origin = region.origin - start;
  let from = start;
  let to = start;
  /** The source from here on is yet to be copied. */
  let copied = start;
  let jumps = end;
  let lastJump = 0;
  let previous = 0;
  // The original's position is `from` or `to`, whichever is further on.
  while (Math.max(from, to) + LONGEST <= end) {
    const opcode = source.getUint8(from);
    let shape = shapeOf[opcode];
    let length = 1;
    if (opcode === ESCAPE) {
      const second = source.getUint8(from + 1);
      shape = shapeOf[256 + second];
      length = (second | 2) === 0x3a ? 3 : 2;
    } else if (is64 && (opcode === VEX2 || opcode === VEX3 || opcode === EVEX)) {
      const map = opcode === VEX2 ? 1 : source.getUint8(from + 1) & 3;
      length = opcode === VEX2 ? 3 : opcode === VEX3 ? 4 : 5;
      shape =
        map === 1 ? shapeOf[256 + source.getUint8(from + length - 1)] & ~JUMP : MODRM | Number(map === 3);
    }
    let rest = shape & IMMEDIATE;
    let relative = shape === CALL;
    let displacement = 0;
    if (shape & MODRM) {
      const modrm = source.getUint8(from + length++);
      const mode = modrm >> 6;
      const base = mode < 3 && (modrm & 7) === 4 ? source.getUint8(from + length++) & 7 : modrm & 7;
      relative = is64 && (modrm & 0xc7) === 5;
      if (!relative) displacement = mode === 1 ? 1 : mode === 2 || (mode === 0 && base === 5) ? 4 : 0;
      // TEST is the only one of its group with an immediate.
      if ((opcode | 1) === 0xf7 && (modrm & 0x38) === 0) rest = opcode & 1 ? 4 : 1;
    }
    if (rest === 4 && previous === OPERAND_SIZE_PREFIX) rest = 2;
    previous = opcode;

    from += length;
    to += length;
    if (relative || shape === JUMP) {
      // The last word may overrun into the operand's place, which is written later.
      for (; copied < from; copied += 4)
        target.setInt32(copied + to - from, source.getInt32(copied, true), true);
      const next = origin + Math.max(from, to) + 4 + rest;
      if (relative) {
        target.setInt32(to, source.getInt32(from, !undo) + (undo ? -next : next), undo);
        from += 4;
        to += 4;
      } else if (undo) {
        jumps -= 4;
        lastJump = (lastJump + source.getInt32(jumps) - JUMP_BIAS) | 0;
        target.setInt32(to, lastJump - next, true);
        to += 4;
      } else {
        jumps -= 4;
        const goal = (source.getInt32(from, true) + next) | 0;
        target.setInt32(jumps, goal - lastJump + JUMP_BIAS);
        lastJump = goal;
        from += 4;
      }
      copied = from;
    }
    from += rest + displacement;
    to += rest + displacement;
  }
  for (const last = end - Math.max(to - from, 0); copied < last; copied++)
    target.setUint8(copied + to - from, source.getUint8(copied));
}
