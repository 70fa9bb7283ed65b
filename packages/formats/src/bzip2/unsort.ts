// The inverse Burrows-Wheeler transform follows a chain of rows, and each step is a cache miss. bzip2 records
// one row only, so the chain's other entry points have no known place in the text. But they can be walked all
// the same: cut the chain at every so many rows, walk several pieces at once so that their misses overlap,
// and put the pieces in order afterwards.

/** A piece starts at each row that is a multiple of this away from the text's own. */
const SPACING_BITS = 10;
const SPACING = 1 << SPACING_BITS;
const LANES = 8;

/** Where the walk left each piece, and which piece follows it in the text. */
interface Pieces {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly successors: Int32Array;
}

/** Kept between calls. A lane has room for a whole text, but seldom touches much more than its share. */
let workspace: { links: Int32Array; lanes: Uint8Array } | undefined;

/** Sets each row's link to `next << 8 | byte`: the rotation that starts one later, and its own first byte. */
function linkRows(column: Uint8Array, letters: Uint8Array, links: Int32Array): void {
  const next = new Int32Array(256);
  for (let row = 0; row < column.length; row++) next[column[row]]++;
  for (let rank = 0, sum = 0; rank < 256; rank++) {
    sum += next[rank];
    next[rank] = sum - next[rank];
  }
  for (let row = 0; row < column.length; row++) {
    const rank = column[row];
    links[next[rank]++] = (row << 8) | letters[rank];
  }
}

/**
 * Steps all eight lanes until one reaches the start of a piece, and returns the new number of steps. A lane
 * writes its bytes `stride` after those of the one before. Unrolled, so that the links stay in registers.
 */
function advance(
  links: Int32Array,
  rows: Int32Array,
  offset: number,
  lanes: Uint8Array,
  stride: number,
  taken: number,
): number {
  const mask = (SPACING - 1) << 8;
  const start = offset << 8;
  let link0 = rows[0] << 8;
  let link1 = rows[1] << 8;
  let link2 = rows[2] << 8;
  let link3 = rows[3] << 8;
  let link4 = rows[4] << 8;
  let link5 = rows[5] << 8;
  let link6 = rows[6] << 8;
  let link7 = rows[7] << 8;
  let step = taken;
  do {
    link0 = links[link0 >> 8];
    link1 = links[link1 >> 8];
    link2 = links[link2 >> 8];
    link3 = links[link3 >> 8];
    link4 = links[link4 >> 8];
    link5 = links[link5 >> 8];
    link6 = links[link6 >> 8];
    link7 = links[link7 >> 8];
    lanes[step] = link0;
    lanes[(step + stride) | 0] = link1;
    lanes[(step + 2 * stride) | 0] = link2;
    lanes[(step + 3 * stride) | 0] = link3;
    lanes[(step + 4 * stride) | 0] = link4;
    lanes[(step + 5 * stride) | 0] = link5;
    lanes[(step + 6 * stride) | 0] = link6;
    lanes[(step + 7 * stride) | 0] = link7;
    step++;
  } while (
    (link0 & mask) !== start &&
    (link1 & mask) !== start &&
    (link2 & mask) !== start &&
    (link3 & mask) !== start &&
    (link4 & mask) !== start &&
    (link5 & mask) !== start &&
    (link6 & mask) !== start &&
    (link7 & mask) !== start
  );
  rows[0] = link0 >> 8;
  rows[1] = link1 >> 8;
  rows[2] = link2 >> 8;
  rows[3] = link3 >> 8;
  rows[4] = link4 >> 8;
  rows[5] = link5 >> 8;
  rows[6] = link6 >> 8;
  rows[7] = link7 >> 8;
  return step;
}

/** Walks every piece. The links are a permutation, so each walk ends and no two share a row. */
function walkPieces(links: Int32Array, length: number, offset: number, lanes: Uint8Array): Pieces {
  const count = Math.ceil((length - offset) / SPACING);
  const [starts, ends, successors] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  // A lane with nothing left to do circles on a spare row, at which no piece starts.
  const idle = length % SPACING === offset ? length + 1 : length;
  links[idle] = idle << 8;
  const pieces = new Int32Array(LANES);
  const rows = new Int32Array(LANES);

  for (let step = 0, begun = 0, finished = 0; ; step = advance(links, rows, offset, lanes, length, step)) {
    for (let lane = 0; lane < LANES; lane++) {
      const place = lane * length + step;
      if (step > 0) {
        if (rows[lane] % SPACING !== offset) continue;
        ends[pieces[lane]] = place;
        successors[pieces[lane]] = rows[lane] >> SPACING_BITS;
        if (++finished === count) return { starts, ends, successors };
      }
      rows[lane] = begun < count ? begun * SPACING + offset : idle;
      if (begun === count) continue;
      starts[begun] = place;
      pieces[lane] = begun++;
    }
  }
}

/**
 * Replaces a last column, of fewer than 2^23 symbols, by the text that has it.
 *
 * @param row the text's own row among the sorted rotations
 * @param letters the byte that each symbol of the column stands for, in rising order
 */
export function unsort(column: Uint8Array, row: number, letters: Uint8Array): void {
  const { length } = column;
  if (!workspace || workspace.links.length < length + 2) {
    workspace = { links: new Int32Array(length + 2), lanes: new Uint8Array(LANES * length) };
  }
  const { links, lanes } = workspace;
  linkRows(column, letters, links);
  const { starts, ends, successors } = walkPieces(links, length, row % SPACING, lanes);

  const first = row >> SPACING_BITS;
  let piece = first;
  let written = 0;
  do {
    column.set(lanes.subarray(starts[piece], ends[piece]), written);
    written += ends[piece] - starts[piece];
    piece = successors[piece];
  } while (piece !== first);
  // The chain of a periodic text closes after one period.
  for (; written < length; written *= 2) column.copyWithin(written, 0, written);
}
