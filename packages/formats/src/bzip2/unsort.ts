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

/** Walks every piece. The links are a permutation, so each walk ends and no two share a row. */
function walkPieces(links: Int32Array, length: number, offset: number, lanes: Uint8Array): Pieces {
  const count = Math.ceil((length - offset) / SPACING);
  const [starts, ends, successors] = [new Int32Array(count), new Int32Array(count), new Int32Array(count)];
  // A lane with nothing left to do circles on a spare row, at which no piece starts.
  const idle = length % SPACING === offset ? length + 1 : length;
  links[idle] = idle << 8;
  const width = Math.min(LANES, count);
  const pieces = Int32Array.from({ length: width }, (_, lane) => lane);
  const rows = pieces.map((piece) => piece * SPACING + offset);
  for (let lane = 0; lane < width; lane++) starts[lane] = lane * length;

  for (let step = 0, begun = width, finished = 0; finished < count; step++) {
    for (let lane = 0, target = step; lane < width; lane++, target += length) {
      const link = links[rows[lane]];
      lanes[target] = link;
      rows[lane] = link >> 8;
      if (((link >> 8) & (SPACING - 1)) !== offset) continue;
      ends[pieces[lane]] = target + 1;
      successors[pieces[lane]] = link >> (8 + SPACING_BITS);
      finished++;
      rows[lane] = begun < count ? begun * SPACING + offset : idle;
      if (begun === count) continue;
      starts[begun] = target + 1;
      pieces[lane] = begun++;
    }
  }
  return { starts, ends, successors };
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
