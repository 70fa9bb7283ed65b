// Finds the repeats that are worth removing before a Burrows-Wheeler transform. The transform pays a little for
// every byte of a second copy, and almost nothing for a twentieth, so common strings must be longer to count.

import { keptUntilRelease } from "@bitloom/core";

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

/** The tables are kept from block to block. As garbage they pile up faster than they are collected. */
const kept = /* @__PURE__ */ keptUntilRelease(() => ({ workspace: new ArrayBuffer(0) }));

function clearedTables(
  length: number,
  slots: number,
): { latest: Int32Array; copies: Uint8ClampedArray; room: Int32Array } {
  const entries = 2 * Math.ceil(length / LEAST_SPACING);
  const size = 5 * slots + 4 * entries;
  if (kept().workspace.byteLength < size) kept().workspace = new ArrayBuffer(size);
  const { workspace } = kept();
  return {
    latest: new Int32Array(workspace, 0, slots).fill(0),
    copies: new Uint8ClampedArray(workspace, 4 * slots, slots).fill(0),
    room: new Int32Array(workspace, 5 * slots, entries),
  };
}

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

/** The longest repeat around `position` that starts at `from` or later. */
function extend(data: Uint8Array, position: number, distance: number, from: number): Repeat {
  const first = Math.max(from, distance);
  let start = position;
  let end = position;
  while (start > first && data[start - 1] === data[start - 1 - distance]) start--;
  while (end < data.length && data[end] === data[end - distance]) end++;
  return { start, length: end - start, distance };
}

/** The repeats come in order, and do not overlap each other. */
export function findRepeats(data: Uint8Array): Repeat[] {
  if (data.length < 2 * LENGTH_PER_COPY) return [];
  const bits = 29 - Math.clz32(data.length - 1);
  const { latest, copies, room } = clearedTables(data.length, 2 ** bits);
  let count = 0;
  for (let start = 0; start < data.length; start += STRETCH)
    count = addAnchors(data, start, bits, room, count);
  const anchors = room.subarray(0, count);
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
    const repeat = extend(data, position, position - earlier, covered);
    measured = repeat.start + repeat.length;
    missed = needed;
    if (repeat.length < needed) continue;
    repeats.push(repeat);
    covered = measured;
  }
  return repeats;
}
