// x86 machine code: a filter that makes relative addresses absolute, and a rough instruction parser.
import {
  ARITHMETIC_END,
  BASE_MASK,
  BIT_TEST,
  BYTE_DISPLACEMENT,
  BYTE_MOVES,
  BYTE_SWAPS,
  BYTE_WITH_BYTE,
  CALL,
  CS_PREFIX,
  ESCAPE,
  FOUR_PREFIXES,
  FOUR_SHIFTS,
  FOUR_SHUFFLES,
  HAS_SIB,
  IMUL_BY_BYTE,
  IMUL_BY_WORD,
  INDIRECT_GROUP,
  JUMP,
  LEA,
  LOCK,
  MODE_MASK,
  MODRM_FORMS,
  MOV_BYTE,
  MOV_FROM_MEMORY,
  MOV_WORD,
  MOVSXD,
  NEAR_JUMPS,
  NO_BASE,
  OPERATION_MASK,
  REGISTER,
  REP,
  REXES,
  SHIFT_BY_BYTE,
  SHORT_JUMP,
  SHORT_JUMPS,
  SHUFPS,
  SYSCALL,
  TEST_AL,
  TEST_EAX,
  UD2,
  UNARY_GROUP,
  WIDE_REXES,
  WITH_AL,
  WITH_EAX,
  WORD_DISPLACEMENT,
  WORD_MOVES,
  WORD_WITH_BYTE,
  WORD_WITH_WORD,
  X87_ESCAPES,
} from "./x86-opcodes";

const OPCODE: i32 = 0;
const ESCAPED: i32 = 1;
export const MODRM: i32 = 2;
const SIB: i32 = 3;
const OPERAND: i32 = 4;
/** The parser's state does not tell more bytes of operands from this many. */
const LONGEST_OPERAND: i32 = 11;
/** A filtered address has 25 bits, and these repeat its sign. */
const SPARE_BITS: u32 = 7;

let phase: i32 = OPCODE;
let remaining: i32 = 0;
/** The instruction so far, less its operands, and the two before it. */
export let instruction: u32 = 0;
export let lastInstruction: u32 = 0;
export let secondInstruction: u32 = 0;
let wide: bool = false;

export function resetParser(): void {
  phase = OPCODE;
  remaining = 0;
  instruction = lastInstruction = secondInstruction = 0;
  wide = false;
}

/** Which part of an instruction comes next, below 16. */
// @inline
export function parserState(): i32 {
  return phase == OPERAND
    ? OPERAND + min(remaining, LONGEST_OPERAND)
    : phase == OPCODE && instruction != 0
      ? OPERAND
      : phase;
}

function isPrefix(byte: u32): bool {
  return (
    byte >> 4 == REXES >> 4 ||
    byte - FOUR_PREFIXES < 4 ||
    byte == CS_PREFIX ||
    byte == LOCK ||
    (byte | 1) == REP
  );
}

function hasModrm(opcode: u32): bool {
  if (opcode < ARITHMETIC_END) return (opcode & WITH_AL) == 0;
  if (opcode >> 4 == MODRM_FORMS >> 4 || opcode == MOVSXD || (opcode | 2) == IMUL_BY_BYTE) return true;
  return (
    (opcode | 1) == SHIFT_BY_BYTE ||
    (opcode | 1) == MOV_WORD ||
    opcode - FOUR_SHIFTS < 4 ||
    opcode >> 3 == X87_ESCAPES >> 3 ||
    (opcode | (INDIRECT_GROUP - UNARY_GROUP)) == INDIRECT_GROUP
  );
}

function immediateSize(opcode: u32): i32 {
  if (opcode < ARITHMETIC_END) return (opcode & 7) == WITH_AL ? 1 : (opcode & 7) == WITH_EAX ? 4 : 0;
  if (opcode >> 3 == WORD_MOVES >> 3) return wide ? 8 : 4;
  if (
    (opcode | 1) == IMUL_BY_WORD ||
    (opcode | 1) == JUMP ||
    opcode == WORD_WITH_WORD ||
    opcode == TEST_EAX ||
    opcode == MOV_WORD
  )
    return 4;
  if (
    opcode >> 4 == SHORT_JUMPS >> 4 ||
    opcode >> 3 == BYTE_MOVES >> 3 ||
    (opcode | 1) == IMUL_BY_BYTE ||
    (opcode | 1) == SHIFT_BY_BYTE
  )
    return 1;
  return i32(
    opcode == BYTE_WITH_BYTE ||
      opcode == WORD_WITH_BYTE ||
      opcode == TEST_AL ||
      opcode == MOV_BYTE ||
      opcode == SHORT_JUMP,
  );
}

export function parseByte(byte: u32): void {
  if (phase == OPERAND) remaining--;
  else if (phase != SIB) instruction = (instruction << 8) | byte;

  if (phase == OPCODE) {
    if (isPrefix(byte)) {
      wide = byte >> 3 == WIDE_REXES >> 3;
      return;
    }
    remaining = immediateSize(byte);
    phase = byte == ESCAPE ? ESCAPED : hasModrm(byte) ? MODRM : OPERAND;
  } else if (phase == ESCAPED) {
    remaining =
      byte >> 4 == NEAR_JUMPS >> 4 ? 4 : i32(byte - FOUR_SHUFFLES < 4 || byte == BIT_TEST || byte == SHUFPS);
    phase =
      byte >> 4 == NEAR_JUMPS >> 4 || byte >> 3 == BYTE_SWAPS >> 3 || byte == SYSCALL || byte == UD2
        ? OPERAND
        : MODRM;
  } else if (phase == MODRM) {
    const mode = byte >> 6;
    remaining +=
      mode == BYTE_DISPLACEMENT
        ? 1
        : mode == WORD_DISPLACEMENT || (byte & (MODE_MASK | BASE_MASK)) == NO_BASE
          ? 4
          : 0;
    // TEST is the only one of its group with an immediate.
    if ((instruction & (0xfe00 | OPERATION_MASK)) == UNARY_GROUP << 8)
      remaining += instruction & 0x100 ? 4 : 1;
    phase = mode != REGISTER && (byte & BASE_MASK) == HAS_SIB ? SIB : OPERAND;
  } else if (phase == SIB) {
    if ((byte & BASE_MASK) == NO_BASE && (instruction & MODE_MASK) == 0) remaining += 4;
    phase = OPERAND;
  }

  if (phase == OPERAND && remaining == 0) {
    secondInstruction = lastInstruction;
    lastInstruction = instruction;
    instruction = 0;
    wide = false;
    phase = OPCODE;
  }
}

// @inline
function reverseThree(value: u32): u32 {
  return (bswap(value) >> 8) | (value & 0xff000000);
}

/**
 * Rewrites the operands of CALL, and of MOV and LEA relative to the instruction pointer, that reach less
 * than 16 MiB: as the target's offset from `data` modulo 2^25, with its high bytes first. The bytes that
 * decide this are never changed, so `undo` finds the same places.
 */
export function filterAddresses(data: usize, start: i32, end: i32, undo: bool): void {
  for (let position = start; position + 6 <= end; position++) {
    const opcode = u32(load<u8>(data + position));
    if (opcode != CALL) {
      if (opcode != LEA && (opcode | 2) != MOV_FROM_MEMORY) continue;
      if ((load<u8>(data + position, 1) & (MODE_MASK | BASE_MASK)) != NO_BASE) continue;
      position++;
    }
    const operand = data + position + 1;
    position += 4;
    let value = load<u32>(operand);
    if (((value >> 24) + 1) & 0xfe) continue;
    // Zero, which object files hold until they are linked, stays zero. It swaps with the value that maps there.
    const offset = u32(undo ? -position : position);
    if (undo) value = reverseThree(value);
    if (value != 0) value = (value + offset) << SPARE_BITS == 0 ? offset : value + offset;
    value = u32(i32(value << SPARE_BITS) >> SPARE_BITS);
    store<u32>(operand, undo ? value : reverseThree(value));
  }
}
