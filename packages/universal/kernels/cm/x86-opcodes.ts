// The bytes of x86 machine code that the parser and the filter know. A word is 32 bits here.

// Prefixes. A name in the plural stands for the first of a row of bytes.
export const REXES: u32 = 0x40;
export const WIDE_REXES: u32 = 0x48;
export const CS_PREFIX: u32 = 0x2e;
/** FS, GS, the size of operands and the size of addresses. */
export const FOUR_PREFIXES: u32 = 0x64;
export const LOCK: u32 = 0xf0;
export const REP: u32 = 0xf3;
export const ESCAPE: u32 = 0x0f;

// Opcodes of one byte.
/** Below this are the eight arithmetic operations, each in six forms. */
export const ARITHMETIC_END: u32 = 0x40;
export const WITH_AL: u32 = 4;
export const WITH_EAX: u32 = 5;
export const MOVSXD: u32 = 0x63;
export const IMUL_BY_WORD: u32 = 0x69;
export const IMUL_BY_BYTE: u32 = 0x6b;
export const SHORT_JUMPS: u32 = 0x70;
/** A row of 16 that all have a ModRM byte. The first four are arithmetic with an immediate. */
export const MODRM_FORMS: u32 = 0x80;
export const BYTE_WITH_BYTE: u32 = 0x80;
export const WORD_WITH_WORD: u32 = 0x81;
export const WORD_WITH_BYTE: u32 = 0x83;
export const MOV_FROM_MEMORY: u32 = 0x8b;
export const LEA: u32 = 0x8d;
export const TEST_AL: u32 = 0xa8;
export const TEST_EAX: u32 = 0xa9;
export const BYTE_MOVES: u32 = 0xb0;
export const WORD_MOVES: u32 = 0xb8;
export const SHIFT_BY_BYTE: u32 = 0xc1;
export const MOV_BYTE: u32 = 0xc6;
export const MOV_WORD: u32 = 0xc7;
export const FOUR_SHIFTS: u32 = 0xd0;
export const X87_ESCAPES: u32 = 0xd8;
export const CALL: u32 = 0xe8;
export const JUMP: u32 = 0xe9;
export const SHORT_JUMP: u32 = 0xeb;
/** TEST, NOT, NEG, MUL and DIV of a byte. The next opcode has those of a word. */
export const UNARY_GROUP: u32 = 0xf6;
export const INDIRECT_GROUP: u32 = 0xff;

// Opcodes after `ESCAPE`.
export const SYSCALL: u32 = 0x05;
export const UD2: u32 = 0x0b;
export const FOUR_SHUFFLES: u32 = 0x70;
export const NEAR_JUMPS: u32 = 0x80;
export const BIT_TEST: u32 = 0xba;
export const SHUFPS: u32 = 0xc6;
export const BYTE_SWAPS: u32 = 0xc8;

// The ModRM byte: a mode, a register or a further opcode, and a base.
export const MODE_MASK: u32 = 0xc0;
export const OPERATION_MASK: u32 = 0x38;
export const BASE_MASK: u32 = 7;
export const BYTE_DISPLACEMENT: u32 = 1;
export const WORD_DISPLACEMENT: u32 = 2;
export const REGISTER: u32 = 3;
export const HAS_SIB: u32 = 4;
/** In mode 0, a displacement of four bytes stands for the base. */
export const NO_BASE: u32 = 5;
