// A bzip2 stream is "BZh", a level digit, blocks, and an end mark with a CRC of the blocks' CRCs. Fields are
// packed from the most significant bit, and only the stream as a whole is padded to a byte. A block is
//
//   mark (48)  CRC (32)  randomised (1)  row (24)  the bytes in use (16, and 16 for each bit set)
//   tables (3)  selectors (15)  each selector  each table's lengths  the symbols
//
// and its symbols come from: runs shortened, Burrows-Wheeler, move-to-front, runs of zeros as numbers.

export const MAGIC: readonly number[] = [0x42, 0x5a, 0x68];
/** The level is written as an ASCII digit. */
export const DIGIT_ZERO: number = 0x30;
/** A block holds up to this many bytes for each level, counted after its runs are shortened. */
export const BYTES_PER_LEVEL: number = 100_000;

/** The marks, in halves of 24 bits: the digits of pi and of its square root. */
export const BLOCK_MARK: readonly [number, number] = [0x314159, 0x265359];
export const END_MARK: readonly [number, number] = [0x177245, 0x385090];

/** After this many equal bytes comes a count of how many more there are. */
export const RUN_THRESHOLD: number = 4;

/** So many symbols share a selector, which picks their Huffman table. */
export const GROUP_SIZE: number = 50;
export const MIN_TABLES: number = 2;
export const MAX_TABLES: number = 6;
export const MAX_CODEWORD_BITS: number = 20;
