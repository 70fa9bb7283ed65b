import type { Region } from "./regions.js";

const PAGE_BITS = 12;
export const PAGE_SIZE: number = 1 << PAGE_BITS;
const BL = 0b100101;
const BL_OFFSET = 0x03ff_ffff;

/** Whether an instruction is BL, a call with a 26-bit offset in words. */
export function isCall(word: number): boolean {
  return word >>> 26 === BL;
}

function isAdrp(word: number): boolean {
  return ((word >>> 24) & 0x9f) === 0x90;
}

/** ADRP's 21-bit offset in pages, whose two low bits lie apart from the others. */
function pageOffset(word: number): number {
  return ((word >>> 3) & 0x1f_fffc) | ((word >>> 29) & 3);
}

/** Makes the targets of BL and the pages of ADRP absolute. */
export function rewriteArm64(source: DataView, target: DataView, region: Region, undo: boolean): void {
  const { start, end, origin } = region;
  const sign = undo ? -1 : 1;
  for (let position = start; position + 4 <= end; position += 4) {
    let word = source.getInt32(position, true);
    const address = origin + position - start;
    if (isCall(word)) {
      word = (BL << 26) | ((word + sign * (address >>> 2)) & BL_OFFSET);
    } else if (isAdrp(word)) {
      const page = pageOffset(word) + sign * (address >>> PAGE_BITS);
      word = (word & 0x9f00_001f) | ((page & 3) << 29) | ((page & 0x1f_fffc) << 3);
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
