import type { Converter } from "./branches.js";

/** `call` and `jmp` are 0xe8 and 0xe9, with a distance of four bytes from the next instruction. */
const OPCODE_MASK = 0xfe;
const CALL = 0xe8;
const INSTRUCTION_SIZE = 5;

/** Only near targets were converted: those whose top byte is all sign. */
function isNear(topByte: number): boolean {
  return topByte === 0 || topByte === 0xff;
}

/**
 * Instructions have no alignment, so an opcode that was passed over may claim some of the same bytes. Converting must
 * not make its target look near, and where it did, the encoder inverted the low bytes and went again.
 */
export function x86Converter(): Converter {
  /** Bit k is set if an opcode was passed over k + 1 bytes before the byte in hand. */
  let passed = 0;
  return (code: DataView, address: number): number => {
    let at = 0;
    while (at + INSTRUCTION_SIZE <= code.byteLength) {
      const isOpcode = (code.getUint8(at) & OPCODE_MASK) === CALL;
      // How far back the rival opcode is, or 0. With two rivals nothing was converted.
      const rival = isOpcode ? 32 - Math.clz32(passed) : 0;
      const wasConverted =
        isOpcode &&
        isNear(code.getUint8(at + 4)) &&
        (passed & (passed - 1)) === 0 &&
        (rival === 0 || !isNear(code.getUint8(at + 4 - rival)));
      if (!wasConverted) {
        passed = ((passed << 1) | Number(isOpcode)) & 7;
        at++;
        continue;
      }
      const next = address + at + INSTRUCTION_SIZE;
      let distance = (code.getInt32(at + 1, true) - next) | 0;
      if (rival > 0 && isNear((distance >>> (24 - 8 * rival)) & 0xff))
        distance = (distance ^ (-1 >>> (8 * rival))) - next;
      code.setInt32(at + 1, (distance << 7) >> 7, true);
      passed = 0;
      at += INSTRUCTION_SIZE;
    }
    return at;
  };
}
