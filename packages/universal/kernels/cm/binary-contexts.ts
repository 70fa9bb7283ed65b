// Contexts for binary data: orders and sparse contexts, then those of machine code or of fixed-size records.
import { back, followersOfByte, followersOfPair, setContext, setHints } from "./contexts";
import { hash } from "./slots";
import { instruction, lastInstruction, parserState, secondInstruction } from "./x86";

// @inline
function setSharedContexts(here: usize): void {
  const four = load<u32>(here - 4);
  setContext(0, 0, four >> 16);
  setContext(1, 0, four >> 8);
  setContext(2, 0, four);
  setContext(3, load<u16>(here - 6), four);
  setContext(4, load<u32>(here - 8), four);
  setContext(5, 0, four & 0x00ffff00);
  setContext(7, followersOfPair(here), four >> 24);
  setContext(8, followersOfByte(here) & 0xffff, four >> 24);
}

export function setBinaryContexts(here: usize, position: i32): void {
  const four = load<u32>(here - 4);
  const older = load<u32>(here - 8);
  setSharedContexts(here);
  setContext(9, 0, four & 0x0000ffff);
  setContext(10, 0, four & 0x00ff0000);
  setContext(11, 0, four & 0xff00ff00);
  setContext(12, position & 3, four & 0xff);
  setContext(13, position & 7, (older & 0xff) | (four & 0xff000000));
  setContext(14, older & 0xc0c0c0c0, four & 0xe0e0e0e0);
  setContext(6, 0, four & 0xff0000ff);
  const zeros =
    i32((four & 0xff) == 0) | (i32((four & 0xff00) == 0) << 1) | (i32((four & 0xff0000) == 0) << 2);
  setHints(four >> 24, (zeros << 3) | (position & 7));
}

export function setCodeContexts(here: usize): void {
  const four = load<u32>(here - 4);
  const state = parserState();
  const current = hash(instruction, state);
  setSharedContexts(here);
  setContext(9, current, 0);
  setContext(10, current, lastInstruction);
  setContext(11, hash(current, lastInstruction), secondInstruction);
  setContext(12, current, four >> 24);
  setContext(13, current, secondInstruction);
  setContext(14, 0, four & 0x0000ffff);
  setContext(6, current, (lastInstruction >> 8) & 255);
  setHints(state > 2 ? instruction & 255 : four >> 24, (state << 4) | ((instruction >> 4) & 15));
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
  setSharedContexts(here);
  setContext(5, column, 0);
  setContext(8, (north << 16) | (second << 8) | back(thirdRow, 0), west & 3);
  setContext(9, column, north);
  setContext(10, column, west);
  setContext(11, north, west);
  setContext(12, (north << 8) | northEast, (northWest << 8) | west);
  setContext(13, (2 * north - second) & 255, (stride <= 64 ? column << 1 : 0) | u32(west == northWest));
  setContext(
    14,
    (north << 8) | second,
    ((northEast >> 6) << 12) | ((back(secondRow, -1) >> 6) << 10) | ((northWest & 3) << 8) | (west & 15),
  );
  setContext(6, column, (back(here, 2) << 8) | west);
  const same = i32(west == northWest) | (i32(north == second) << 1);
  setHints(
    stride <= 64 ? west : north,
    stride <= 64 ? (column << 2) | same : ((west & 15) << 4) | ((northEast >> 6) << 2) | same,
  );
}
