import { concatBytes } from "@bitloom/core";
import { numberOf } from "../payload.js";
import {
  type Converter,
  restoreArm,
  restoreArm64,
  restoreItanium,
  restorePowerPc,
  restoreSparc,
  restoreThumb,
} from "./branches.js";
import { restoreRiscV } from "./risc-v.js";
import { x86Converter } from "./x86.js";

/** Undoes a filter on the next bytes of a block, which it may change. It may hold a few back until the last call. */
export type Filter = (bytes: Uint8Array, isLast: boolean) => Uint8Array;

/** The ids of the filters. */
const [DELTA, X86, POWER_PC, ITANIUM, ARM, THUMB, SPARC, ARM_64, RISC_V] = [3, 4, 5, 6, 7, 8, 9, 10, 11];
const START_OFFSET_SIZE = 4;

/** The branch filters by id, each with the alignment of its instructions. */
const BRANCH_FILTERS: Readonly<Record<number, readonly [alignment: number, create: () => Converter]>> = {
  [X86]: [1, x86Converter],
  [POWER_PC]: [4, () => restorePowerPc],
  [ITANIUM]: [16, () => restoreItanium],
  [ARM]: [4, () => restoreArm],
  [THUMB]: [2, () => restoreThumb],
  [SPARC]: [4, () => restoreSparc],
  [ARM_64]: [4, () => restoreArm64],
  [RISC_V]: [2, () => restoreRiscV],
};

function deltaFilter(distance: number): Filter {
  const history = new Uint8Array(distance);
  let slot = 0;
  return (bytes: Uint8Array): Uint8Array => {
    for (let index = 0; index < bytes.length; index++) {
      bytes[index] += history[slot];
      history[slot] = bytes[index];
      if (++slot === distance) slot = 0;
    }
    return bytes;
  };
}

function branchFilter(convert: Converter, start: number): Filter {
  let address = start;
  let held = new Uint8Array(0);
  return (next: Uint8Array, isLast: boolean): Uint8Array => {
    const bytes = concatBytes([held, next]);
    const done = convert(new DataView(bytes.buffer), address);
    address = (address + done) | 0;
    held = bytes.slice(done);
    return isLast ? bytes : bytes.subarray(0, done);
  };
}

/** The filter that a block names, unless the id or the properties are unknown. */
export function createFilter(id: number, properties: Uint8Array): Filter | undefined {
  if (id === DELTA) return properties.length === 1 ? deltaFilter(properties[0] + 1) : undefined;
  if (!(id in BRANCH_FILTERS) || ![0, START_OFFSET_SIZE].includes(properties.length)) return undefined;
  const [alignment, create] = BRANCH_FILTERS[id];
  const start = numberOf(properties);
  return start % alignment === 0 ? branchFilter(create(), start | 0) : undefined;
}
