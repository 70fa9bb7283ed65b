// The `small` method: a light context mixer. Every constant here, and in the parts of cm that it uses, is part of
// the format.
import { buildHistories } from "../../../universal/kernels/cm/bit-history";
import { buildSteps } from "../../../universal/kernels/cm/counter";
import { buildTables } from "../../../universal/kernels/cm/logistic";
import { codeBit, codeEnd, finishEncoder, startCoder } from "../../../universal/kernels/shared/binary-coder";
import { LINE_FEED } from "../../../universal/kernels/shared/characters";
import { CORRUPT, INPUT, KEEP, OUTPUT, PART_SIZE, TRUNCATED, WHOLE } from "../shared/parts";
import { buildOpinions } from "./mixing";
import { codeByte, codeIsEnd, resetModel } from "./model";
import { clearState, openState } from "./state";
import { buildTree } from "./tree";

export { inputAddress, outputAddress, outputAddress as textAddress } from "../shared/parts";
export { countMixedBytes } from "./model";
export { flush, undo } from "./state";

/** The share of 32,768 that leaves the first bytes 0 to 2 for the other forms of a message. */
const RESERVED: i32 = 385;

let isBuilt: bool = false;

function build(): void {
  if (isBuilt) return;
  isBuilt = true;
  buildTables();
  buildSteps();
  buildHistories();
  buildOpinions();
  buildTree();
}

export function reset(state: usize, size: u32): void {
  build();
  clearState(state, size);
  resetModel();
}

/** Returns the length of the code, which is of no use if it passes that of the part. */
export function encode(state: usize, length: u32, mode: i32): u32 {
  build();
  openState(state, (mode & KEEP) != 0);
  startCoder(OUTPUT, OUTPUT + PART_SIZE + 8, false);
  const isWhole = (mode & WHOLE) != 0;
  if (isWhole) codeBit(0, RESERVED, false);
  store<u8>(length, LINE_FEED, INPUT);
  for (let index: u32 = 0, lines = 0; index < length + u32(isWhole); index++) {
    const byte = codeByte(load<u8>(index, INPUT), false);
    if (isWhole && byte == LINE_FEED) codeIsEnd(index == length, lines++ == 0, false);
  }
  finishEncoder();
  return u32(codeEnd() - OUTPUT);
}

/** Takes in a part that was stored. */
export function learn(state: usize, length: u32, mode: i32): void {
  encode(state, length, mode);
}

/** Returns the length of the part, or a fault. `size` is that length, unless the part is a whole message. */
export function decode(state: usize, codeLength: u32, size: u32, mode: i32): i32 {
  build();
  openState(state, (mode & KEEP) != 0);
  const end = INPUT + codeLength;
  startCoder(INPUT, end, true);
  const isWhole = (mode & WHOLE) != 0;
  if (isWhole && codeBit(0, RESERVED, true)) return CORRUPT;
  let length: u32 = 0;
  for (let lines = 0; isWhole || length < size; length++) {
    if (length > PART_SIZE) return CORRUPT;
    const byte = codeByte(0, true);
    if (isWhole && byte == LINE_FEED && codeIsEnd(false, lines++ == 0, true)) break;
    if (codeEnd() > end) return TRUNCATED;
    store<u8>(length, byte, OUTPUT);
  }
  if (codeEnd() != end) return codeEnd() > end ? TRUNCATED : CORRUPT;
  // Of all the codes for this text, only the encoder's is taken, which catches most damage.
  const last = load<u8>(end - 1);
  finishEncoder();
  return load<u8>(end - 1) == last ? length : CORRUPT;
}
