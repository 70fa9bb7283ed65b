// Contexts for binary data: orders and sparse contexts, then those of machine code or of fixed-size records.
import { back, followersOfByte, followersOfPair, setContext, setHint } from "./contexts";
import { hash } from "./slots";
import { instruction, lastInstruction, MODRM, parserState, secondInstruction } from "./x86";

// Sparse contexts keep some of the last four bytes, counted from the latest, or the top of each.
const FIRST: u32 = 0xff000000;
const FIRST_AND_THIRD: u32 = 0xff00ff00;
const SECOND_AND_THIRD: u32 = 0x00ffff00;
const THIRD_AND_FOURTH: u32 = 0x0000ffff;
const TOP_TWO_BITS: u32 = 0xc0c0c0c0;
const TOP_THREE_BITS: u32 = 0xe0e0e0e0;
/** A byte's place in a machine word. */
const ALIGNMENT_MASK: i32 = 7;
/** Up to this length a record has fields, which its column tells apart. A longer one is taken for a bitmap's row. */
const SHORT_STRIDE: i32 = 64;

// @inline
function setOrders(here: usize): void {
  const four = load<u32>(here - 4);
  setContext(0, 0, four >> 16);
  setContext(1, 0, four >> 8);
  setContext(2, 0, four);
  setHint(0, back(here, 1));
  setHint(2, back(here, 2));
}

// @inline
function isZero(here: usize, distance: i32): i32 {
  return i32(back(here, distance) == 0);
}

export function setBinaryContexts(here: usize, position: i32): void {
  // The latest byte is the top one.
  const four = load<u32>(here - 4);
  const older = load<u32>(here - 8);
  setOrders(here);
  setContext(3, older >> 16, four);
  setContext(4, 0, four & SECOND_AND_THIRD);
  setContext(5, 0, four & THIRD_AND_FOURTH);
  setContext(6, 0, four & FIRST_AND_THIRD);
  setContext(7, followersOfPair(here), four >> 24);
  setContext(8, followersOfByte(here) & 0xffff, four >> 24);
  setContext(9, position & ALIGNMENT_MASK, (older & 0xff) | (four & FIRST));
  setContext(10, older & TOP_TWO_BITS, four & TOP_THREE_BITS);
  setHint(
    1,
    (isZero(here, 4) << 5) | (isZero(here, 3) << 4) | (isZero(here, 2) << 3) | (position & ALIGNMENT_MASK),
  );
  setHint(3, back(here, 3));
  setHint(4, back(here, 4));
}

export function setCodeContexts(here: usize): void {
  const four = load<u32>(here - 4);
  const state = parserState();
  const current = hash(instruction, state);
  setOrders(here);
  setContext(3, load<u16>(here - 6), four);
  setContext(4, 0, four & SECOND_AND_THIRD);
  setContext(5, current, 0);
  setContext(6, current, lastInstruction);
  setContext(7, followersOfPair(here), four >> 24);
  setContext(8, hash(current, lastInstruction), secondInstruction);
  setContext(9, current, four >> 24);
  setContext(10, current, secondInstruction);
  if (state > MODRM) setHint(0, instruction);
  setHint(1, (state << 4) | ((instruction >> 4) & 15));
  setHint(3, followersOfByte(here));
  setHint(4, hash(state, lastInstruction >> 8) >> 24);
}

/** `data` is the start of the block, before which rows count as zeros. */
export function setRecordContexts(data: usize, position: i32, stride: i32): void {
  const here = data + position;
  const row = position >= stride ? here - stride : data - 8;
  const secondRow = position >= 2 * stride ? row - stride : data - 8;
  const thirdRow = position >= 3 * stride ? secondRow - stride : data - 8;
  const column = position % stride;
  const west = back(here, 1);
  const north = back(row, 0);
  const northWest = back(row, 1);
  const northEast = back(row, -1);
  const second = back(secondRow, 0);
  const short = stride <= SHORT_STRIDE;
  const same = i32(west == northWest) | (i32(north == second) << 1);
  // In a bitmap, the pixels that touch the first of this byte.
  const corners = ((northEast >> 6) << 6) | ((northWest & 3) << 4) | (west & 15);
  setOrders(here);
  setContext(3, column, (back(here, 2) << 8) | west);
  setContext(4, column, north);
  setContext(5, column, west);
  setContext(6, north, west);
  setContext(7, (north << 8) | northEast, (northWest << 8) | west);
  setContext(8, (north << 16) | (second << 8) | back(thirdRow, 0), west & 3);
  setContext(9, (2 * north - second) & 255, (short ? column << 1 : 0) | (same & 1));
  setContext(10, (north << 8) | second, ((back(secondRow, -1) >> 6) << 8) | corners);
  if (!short) setHint(0, north);
  setHint(1, short ? (column << 2) | same : corners);
  setHint(3, short ? north : west);
  setHint(4, short ? followersOfPair(here) : column);
}
