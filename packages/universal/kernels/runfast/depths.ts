// The encoder's choice of a tree: the depths that take the fewest steps on a sample of the runs.

import { OUTCOMES } from "./step";
import { DEPTHS } from "./tree";

const COUNTS: usize = memory.data(256 * 4, 4);
/** The bytes by falling count, and the sum of the counts before each. */
const RANKED: usize = memory.data(256);
const SUMS: usize = memory.data(257 * 4, 4);

// @inline
function entry(table: usize, index: i32): usize {
  return table + (usize(index) << 2);
}

export function chooseDepths(data: usize, length: i32): void {
  for (let byte = 0; byte < 256; byte++) store<i32>(entry(COUNTS, byte), 1);
  for (let index = 1; index < length; index++) {
    const byte = load<u8>(data + usize(index));
    const count = entry(COUNTS, byte);
    store<i32>(count, load<i32>(count) + i32(byte != load<u8>(data + usize(index - 1))));
  }
  for (let rank = 0; rank < 256; rank++) {
    let most = 0;
    for (let byte = 1; byte < 256; byte++) {
      if (load<i32>(entry(COUNTS, byte)) > load<i32>(entry(COUNTS, most))) most = byte;
    }
    store<u8>(usize(rank), most, RANKED);
    store<i32>(entry(SUMS, rank + 1), load<i32>(entry(SUMS, rank)) + load<i32>(entry(COUNTS, most)));
    store<i32>(entry(COUNTS, most), 0);
  }
  // Of the ranks, those below `one` take one step, those below `two` at most two, and those below `three` at most three.
  for (let one = 0, best = 0; one < OUTCOMES; one++) {
    for (let two = one; ; two++) {
      const spare = OUTCOMES * OUTCOMES * (OUTCOMES * (OUTCOMES - one) - (two - one)) - (256 - two);
      if (spare < 0) break;
      const three = min(two + spare / (OUTCOMES - 1), 256);
      const saved = load<i32>(entry(SUMS, one)) + load<i32>(entry(SUMS, two)) + load<i32>(entry(SUMS, three));
      if (saved <= best) continue;
      best = saved;
      for (let rank = 0; rank < 256; rank++) {
        const depth = 1 + i32(rank >= one) + i32(rank >= two) + i32(rank >= three);
        store<u8>(usize(load<u8>(usize(rank), RANKED)), depth, DEPTHS);
      }
    }
  }
}
