// Finds the repeats that are worth removing before a Burrows-Wheeler transform. The transform pays a little for
// every byte of a second copy, and almost nothing for a twentieth, so common strings must be longer to count.

import { borrowScratch, returnScratch } from "@bitloom/core";

/** `length` bytes at `start` equal those `distance` before them. */
export interface Repeat {
  readonly start: number;
  readonly length: number;
  readonly distance: number;
}

/** A repeat must have this many bytes for each copy of it, or else `ALWAYS_WORTH`. */
const LENGTH_PER_COPY = 72;
const ALWAYS_WORTH = 1024;
/** One position in 32 is an anchor, chosen by the 32 bytes before it, so copies have theirs in the same places. */
const ANCHOR_BITS = 5;
const LEAST_SPACING = 8;
const MULTIPLIER = 0x2f0b4c47;

/** The hash forgets a byte after this many more. */
const HASHED_BYTES = 32;
/** An engine optimises a function that is called often sooner, and better, than one long loop. */
const STRETCH = 4096;

/** Adds the anchors of a stretch to the `count` entries so far: each one's position, and its slot among `2 ** bits`. */
function addAnchors(
  data: Uint8Array,
  start: number,
  bits: number,
  anchors: Int32Array,
  count: number,
): number {
  const end = Math.min(start + STRETCH, data.length);
  let allowed = Math.max(count > 0 ? anchors[count - 2] + LEAST_SPACING : 0, start);
  let total = count;
  for (let position = Math.max(start - HASHED_BYTES, 0), hash = 0; position < end; position++) {
    hash = ((hash << 1) + Math.imul(data[position] + 1, MULTIPLIER)) | 0;
    if (hash >>> (32 - ANCHOR_BITS) !== 0 || position < allowed) continue;
    anchors[total++] = position;
    anchors[total++] = Math.imul(hash, MULTIPLIER) >>> (32 - bits);
    allowed = position + LEAST_SPACING;
  }
  return total;
}

/** Lists the anchors in `room`, or in more memory if they are much denser than usual. */
function listAnchors(data: Uint8Array, bits: number, room: Int32Array): Int32Array {
  const mostIn = (length: number): number => 2 * Math.ceil(length / LEAST_SPACING);
  let anchors = room;
  let count = 0;
  for (let start = 0; start < data.length; start += STRETCH) {
    if (count + mostIn(Math.min(STRETCH, data.length - start)) > anchors.length) {
      anchors = new Int32Array(count + mostIn(data.length - start + STRETCH));
      anchors.set(room.subarray(0, count));
    }
    count = addAnchors(data, start, bits, anchors, count);
  }
  return anchors.subarray(0, count);
}

/** The longest repeat around `position` that starts at `from` or later. */
function extend(view: DataView, position: number, distance: number, from: number): Repeat {
  const first = Math.max(from, distance);
  const last = view.byteLength;
  let start = position;
  let end = position;
  while (start > first && view.getUint8(start - 1) === view.getUint8(start - 1 - distance)) start--;
  while (end + 4 <= last && view.getInt32(end, true) === view.getInt32(end - distance, true)) end += 4;
  while (end < last && view.getUint8(end) === view.getUint8(end - distance)) end++;
  return { start, length: end - start, distance };
}

/** The repeats come in order, and do not overlap each other. */
export function findRepeats(data: Uint8Array): Repeat[] {
  if (data.length < 2 * LENGTH_PER_COPY) return [];
  // A block's length is often a power of two, and an earlier stage's header must not double the tables.
  const bits = 29 - Math.clz32(data.length - 1 - (data.length >> 7));
  const slots = 2 ** bits;
  // This is about the data's length, rounded up to a power of two, so the output can take the place of the tables.
  const scratch = borrowScratch(8 * slots);
  const { buffer } = scratch.fill(0, 0, 5 * slots);
  const repeats = takeRepeats(
    new DataView(data.buffer, data.byteOffset, data.length),
    listAnchors(data, bits, new Int32Array(buffer, 5 * slots, (3 * slots) / 4)),
    new Int32Array(buffer, 0, slots),
    new Uint8ClampedArray(buffer, 4 * slots, slots),
  );
  returnScratch(scratch);
  return repeats;
}

/**
 * @param latest zeros, for where each slot's anchor was last seen
 * @param copies zeros, for the number of anchors in each slot
 */
function takeRepeats(
  view: DataView,
  anchors: Int32Array,
  latest: Int32Array,
  copies: Uint8ClampedArray,
): Repeat[] {
  for (let index = 1; index < anchors.length; index += 2) copies[anchors[index]]++;

  const repeats: Repeat[] = [];
  let covered = 0;
  // A repeat that was too short is measured again only from an anchor that asks for half the length.
  let measured = 0;
  let missed = 0;
  for (let index = 0; index < anchors.length; index += 2) {
    const position = anchors[index];
    const slot = anchors[index + 1];
    if (copies[slot] < 2) continue;
    const earlier = latest[slot];
    latest[slot] = position;
    // The edge of a common string is rare, so the anchors on each side have a say.
    const before = copies[anchors[Math.max(index - 1, 1)]];
    const after = copies[anchors[Math.min(index + 3, anchors.length - 1)]];
    const needed = Math.min(LENGTH_PER_COPY * Math.max(before, copies[slot], after), ALWAYS_WORTH);
    if (earlier === 0 || position < covered || (position < measured && 2 * needed > missed)) continue;
    const repeat = extend(view, position, position - earlier, covered);
    measured = repeat.start + repeat.length;
    missed = needed;
    if (repeat.length < needed) continue;
    repeats.push(repeat);
    covered = measured;
  }
  return repeats;
}
