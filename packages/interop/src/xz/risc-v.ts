// The encoder converted `jal`, and `auipc` with the instruction that uses its register. It stored such a pair as an
// `auipc` to the stack pointer, which real code lacks, with the second instruction and then the address, high byte
// first. Data that happened to look like that was stored as an ordinary pair.

const JAL = 0x6f;
const AUIPC = 0x17;
const [RETURN_ADDRESS, STACK_POINTER, ALTERNATE_LINK] = [1, 2, 5];
/** The low bits of every instruction of full length. */
const FULL_LENGTH = 3;
const [HALF_SIZE, WORD_SIZE, PAIR_SIZE] = [2, 4, 8];
const UPPER_BITS = ~0xfff;

/** The target was stored in half words, high bits first. The instruction scatters them. */
function restoreJump(word: number, address: number): number {
  const target = (((word >>> 12) & 0xf) << 17) | (((word >>> 16) & 0xff) << 9) | ((word >>> 24) << 1);
  const distance = target - address;
  return (
    (word & 0xfff) |
    (distance & 0xf_f000) |
    ((distance & 0x800) << 9) |
    ((distance & 0x7fe) << 20) |
    ((distance & 0x10_0000) << 11)
  );
}

/** Restores what starts with an `auipc`, and returns how far to move on. */
function restorePair(code: DataView, at: number, address: number): number {
  const first = code.getInt32(at, true);
  const register = (first >>> 7) & 31;
  if (register !== 0 && register !== STACK_POINTER) {
    const second = code.getInt32(at + WORD_SIZE, true);
    if (((second >>> 15) & 31) !== register || (second & FULL_LENGTH) !== FULL_LENGTH)
      return WORD_SIZE + HALF_SIZE;
    code.setInt32(at, AUIPC | (STACK_POINTER << 7) | (second << 12), true);
    code.setInt32(at + WORD_SIZE, (first & UPPER_BITS) | (second >>> 20), true);
    return PAIR_SIZE;
  }
  const [second, base] = [first >>> 12, first >>> 27];
  const isPair = register === STACK_POINTER && (second & FULL_LENGTH) === FULL_LENGTH;
  if (!isPair || base === 0 || base === STACK_POINTER) return WORD_SIZE;
  const distance = code.getInt32(at + WORD_SIZE, false) - address;
  code.setInt32(at, AUIPC | (base << 7) | ((distance + 0x800) & UPPER_BITS), true);
  code.setInt32(at + WORD_SIZE, second | (distance << 20), true);
  return PAIR_SIZE;
}

export function restoreRiscV(code: DataView, address: number): number {
  let at = 0;
  while (at + PAIR_SIZE <= code.byteLength) {
    const word = code.getInt32(at, true);
    const [opcode, register] = [word & 0x7f, (word >>> 7) & 31];
    if (opcode === JAL && (register === RETURN_ADDRESS || register === ALTERNATE_LINK)) {
      code.setInt32(at, restoreJump(word, address + at), true);
      at += WORD_SIZE;
    } else {
      at += opcode === AUIPC ? restorePair(code, at, address + at) : HALF_SIZE;
    }
  }
  return at;
}
