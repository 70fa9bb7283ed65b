// x86 machine code: a filter that makes relative addresses absolute, and a rough instruction parser.

const OPCODE: i32 = 0;
const ESCAPED: i32 = 1;
const MODRM: i32 = 2;
const SIB: i32 = 3;
const OPERAND: i32 = 4;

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
    ? OPERAND + min(remaining, 11)
    : phase == OPCODE && instruction != 0
      ? OPERAND
      : phase;
}

function isPrefix(byte: u32): bool {
  return byte >> 4 == 4 || byte - 0x64 < 4 || byte == 0x2e || byte == 0xf0 || (byte | 1) == 0xf3;
}

function hasModrm(opcode: u32): bool {
  if (opcode < 0x40) return (opcode & 4) == 0;
  if (opcode >> 4 == 8 || opcode == 0x63 || (opcode | 2) == 0x6b) return true;
  return (
    (opcode | 1) == 0xc1 ||
    (opcode | 1) == 0xc7 ||
    opcode - 0xd0 < 4 ||
    opcode >> 3 == 0x1b ||
    (opcode | 9) == 0xff
  );
}

function immediateSize(opcode: u32): i32 {
  if (opcode < 0x40) return (opcode & 7) == 4 ? 1 : (opcode & 7) == 5 ? 4 : 0;
  if (opcode >> 3 == 0x17) return wide ? 8 : 4;
  if ((opcode | 1) == 0x69 || (opcode | 1) == 0xe9 || opcode == 0x81 || opcode == 0xa9 || opcode == 0xc7)
    return 4;
  if (opcode >> 4 == 7 || opcode >> 3 == 0x16 || (opcode | 1) == 0x6b || (opcode | 1) == 0xc1) return 1;
  return i32(opcode == 0x80 || opcode == 0x83 || opcode == 0xa8 || opcode == 0xc6 || opcode == 0xeb);
}

export function parseByte(byte: u32): void {
  if (phase == OPERAND) remaining--;
  else if (phase != SIB) instruction = (instruction << 8) | byte;

  if (phase == OPCODE) {
    if (isPrefix(byte)) {
      wide = byte >> 3 == 9;
      return;
    }
    remaining = immediateSize(byte);
    phase = byte == 0x0f ? ESCAPED : hasModrm(byte) ? MODRM : OPERAND;
  } else if (phase == ESCAPED) {
    remaining = byte >> 4 == 8 ? 4 : i32(byte - 0x70 < 4 || byte == 0xba || byte == 0xc6);
    phase = byte >> 4 == 8 || byte >> 3 == 0x19 || byte == 0x05 || byte == 0x0b ? OPERAND : MODRM;
  } else if (phase == MODRM) {
    const mode = byte >> 6;
    remaining += mode == 1 ? 1 : mode == 2 || (byte & 0xc7) == 5 ? 4 : 0;
    // TEST is the only one of its group with an immediate.
    if ((instruction & 0xfe38) == 0xf600) remaining += instruction & 0x100 ? 4 : 1;
    phase = mode != 3 && (byte & 7) == 4 ? SIB : OPERAND;
  } else if (phase == SIB) {
    if ((byte & 7) == 5 && (instruction & 0xc0) == 0) remaining += 4;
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
    if (opcode != 0xe8) {
      if (opcode != 0x8d && (opcode | 2) != 0x8b) continue;
      if ((load<u8>(data + position, 1) & 0xc7) != 5) continue;
      position++;
    }
    const operand = data + position + 1;
    position += 4;
    let value = load<u32>(operand);
    if (((value >> 24) + 1) & 0xfe) continue;
    // Zero, which object files hold until they are linked, stays zero. It swaps with the value that maps there.
    const offset = u32(undo ? -position : position);
    if (undo) value = reverseThree(value);
    if (value != 0) value = (value + offset) << 7 == 0 ? offset : value + offset;
    value = u32(i32(value << 7) >> 7);
    store<u32>(operand, undo ? value : reverseThree(value));
  }
}
