// Finds what a block should copy from earlier ones. A copy costs a few bytes, and takes context away from the
// block's pipeline, so it must be long: the more so where its bytes are common, and where nothing else repeats.

import { AnchorTable, HIT_SIZE } from "./anchor-table.js";
import { BaseIndex } from "./base-index.js";
import { BlockParse } from "./block-parse.js";
import type { Copy } from "./copy-list.js";
import { History, type Holding } from "./history.js";

/** A copy must have this many bytes for each time that they occur in the block, or else `ALWAYS_WORTH`. */
const LENGTH_ALONE = 256;
const LENGTH_NEAR_A_LONG_ONE = 72;
const ALWAYS_WORTH = 1024;
/** How far after a long copy the data is taken for an edited version of something earlier. */
const NEARNESS = 16_384;
/** After a copy, this many changed bytes may pass, and a short copy at the same distance is still worth taking. */
const LONGEST_EDIT = 32;
const LENGTH_AFTER_AN_EDIT = 16;
/**
 * A block copies nothing unless it can copy one byte in so many, or one long stretch. Each cut shifts all that
 * follows it, which costs a pipeline that relies on positions, as that for machine code does.
 */
const LEAST_SHARE = 128;
const LONG_STRETCH = 32_768;

/** Follows the blocks of one frame. */
export class CopyFinder {
  readonly #history = new History();
  readonly #window: number;
  readonly #table: AnchorTable;
  readonly #base: BaseIndex | undefined;
  /** The history before this offset is in the table. The first block goes in only once there is a second. */
  #entered: number;

  /** @param base the file that a patch starts from */
  constructor(window: number, base?: Uint8Array) {
    this.#window = window;
    this.#table = new AnchorTable(window);
    this.#entered = -(base?.length ?? 0);
    if (!base) return;
    this.#history.add(-base.length, base);
    this.#base = new BaseIndex(base);
  }

  /** The copies of the block at `offset`, in order. Each starts and ends between two elements. */
  find(block: Uint8Array, offset: number, element: number): Copy[] {
    if (this.#history.count === 0) return [];
    const waiting = this.#history.from(this.#entered);
    if (waiting) this.#table.enter(waiting.data, waiting.start);
    const hits = this.#table.enter(block, offset);
    this.#entered = offset + block.length;

    const parse = new BlockParse(block, offset, this.#history, this.#window);
    const long = takeRepeats(parse, hits);
    const copies = alignTo(element, this.#base?.fillGaps(parse, long) ?? long);
    const copied = copies.reduce((sum, { length }) => sum + length, 0);
    return copied * LEAST_SHARE >= block.length || copies.some(({ length }) => length >= LONG_STRETCH)
      ? copies
      : [];
  }

  /** Lets later blocks copy from this one, and returns the bytes that are held for that. */
  remember(block: Uint8Array, offset: number, holding: Holding): Uint8Array {
    return this.#history.advance(offset, block, offset + block.length - this.#window, holding);
  }
}

function takeRepeats(parse: BlockParse, hits: Uint32Array): Copy[] {
  const occurrences = new Uint8ClampedArray(2 ** (34 - Math.clz32(hits.length / HIT_SIZE)));
  const slotOf = (hash: number): number => hash & (occurrences.length - 1);
  for (let hit = 0; hit < hits.length; hit += HIT_SIZE) occurrences[slotOf(hits[hit + 2])]++;

  const copies: Copy[] = [];
  let covered = 0;
  let lastLong = Number.NEGATIVE_INFINITY;
  // A repeat that was too short is measured again only from an anchor that asks for half the length.
  let measured = 0;
  let missed = 0;
  for (let hit = 0; hit < hits.length; hit += HIT_SIZE) {
    const position = hits[hit];
    const distance = hits[hit + 1];
    const each = position - lastLong < NEARNESS ? LENGTH_NEAR_A_LONG_ONE : LENGTH_ALONE;
    const needed = Math.min(each * occurrences[slotOf(hits[hit + 2])], ALWAYS_WORTH);
    if (position < covered || (position < measured && 2 * needed > missed)) continue;
    let copy: Copy | undefined = parse.around(position, distance, covered);
    const usual = copies.at(-1)?.distance ?? distance;
    const cheaper = usual === distance ? copy : parse.around(position, usual, covered);
    if (cheaper.length >= copy.length) copy = cheaper;
    measured = copy.start + copy.length;
    missed = needed;
    if (copy.length < needed) continue;
    for (; copy; copy = afterAnEdit(parse, copy)) {
      copies.push(copy);
      covered = copy.start + copy.length;
      if (copy.length >= ALWAYS_WORTH) lastLong = covered;
    }
  }
  return copies;
}

function afterAnEdit(parse: BlockParse, { start, length, distance }: Copy): Copy | undefined {
  const end = start + length;
  for (let position = end; position < Math.min(end + LONGEST_EDIT, parse.block.length); position++) {
    const next = parse.around(position, distance, position);
    if (next.length >= LENGTH_AFTER_AN_EDIT) return next;
    position += next.length;
  }
  return undefined;
}

function alignTo(element: number, copies: Copy[]): Copy[] {
  if (element === 1) return copies;
  return copies.flatMap(({ start, length, distance }) => {
    const first = element * Math.ceil(start / element);
    const whole = element * Math.floor((start + length) / element) - first;
    return whole < LENGTH_AFTER_AN_EDIT ? [] : { start: first, length: whole, distance };
  });
}
