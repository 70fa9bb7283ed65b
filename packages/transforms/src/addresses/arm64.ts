import type { Region } from "./regions.js";

const PAGE_BITS = 12;
export const PAGE_SIZE: number = 1 << PAGE_BITS;
const BL = 0b100101;
const BL_OFFSET_BITS = 26;
const BL_OFFSET = (1 << BL_OFFSET_BITS) - 1;
/** The bits of an instruction that make it ADRP, and their values. */
const ADRP_MASK = 0x9f00_0000;
const ADRP = 0x9000_0000 | 0;
const REGISTER = 0x1f;
/** ADRP's offset has its two low bits at `LOW_SHIFT`, and the others `HIGH_SHIFT` above their place. */
const LOW_BITS = 3;
const LOW_SHIFT = 29;
const HIGH_BITS = 0x1f_fffc;
const HIGH_SHIFT = 3;

/** Whether an instruction is BL, a call with a 26-bit offset in words. */
export function isCall(word: number): boolean {
  return word >>> BL_OFFSET_BITS === BL;
}

function isAdrp(word: number): boolean {
  return (word & ADRP_MASK) === ADRP;
}

/** ADRP's 21-bit offset in pages, whose two low bits lie apart from the others. */
function pageOffset(word: number): number {
  return ((word >>> HIGH_SHIFT) & HIGH_BITS) | ((word >>> LOW_SHIFT) & LOW_BITS);
}

/** Makes the targets of BL and the pages of ADRP absolute. */
export function rewriteArm64(source: DataView, target: DataView, region: Region, undo: boolean): void {
  const { start, end, origin } = region;
  const sign = undo ? -1 : 1;
  for (let position = start; position + 4 <= end; position += 4) {
    let word = source.getInt32(position, true);
    const address = origin + position - start;
    if (isCall(word)) {
      word = (BL << BL_OFFSET_BITS) | ((word + sign * (address >>> 2)) & BL_OFFSET);
    } else if (isAdrp(word)) {
      const page = pageOffset(word) + sign * (address >>> PAGE_BITS);
      word = ADRP | (word & REGISTER) | ((page & LOW_BITS) << LOW_SHIFT) | ((page & HIGH_BITS) << HIGH_SHIFT);
    }
    target.setInt32(position, word, true);
  }
}

/**
 * Where in its page the code at `start` lay, which no header need tell. When an ADRP's offset is one less than the
 * last one's, they most likely name the same page, and a page ended between them; when it is the same, none did.
 */
export function findPlaceInPage(view: DataView, start: number, end: number): number {
  /** The change in the votes from each word of a page to the next, for two pages so that a span may wrap. */
  const steps = new Int32Array(PAGE_SIZE / 2);
  for (let position = start, last = start, lastOffset = -1; position + 4 <= end; position += 4) {
    const word = view.getInt32(position, true);
    if (!isAdrp(word)) continue;
    const fall = lastOffset - pageOffset(word);
    if (position - last < PAGE_SIZE && (fall === 0 || fall === 1)) {
      const first = ((last + 4 - start) % PAGE_SIZE) / 4;
      steps[first] += 2 * fall - 1;
      steps[first + (position - last) / 4] -= 2 * fall - 1;
    }
    last = position;
    lastOffset = pageOffset(word);
  }
  const votes = new Int32Array(PAGE_SIZE / 4);
  for (let index = 0, sum = 0; index < steps.length; index++) {
    sum += steps[index];
    votes[index % votes.length] += sum;
  }
  return (PAGE_SIZE - 4 * votes.indexOf(Math.max(...votes))) % PAGE_SIZE;
}
