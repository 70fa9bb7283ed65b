// Suffix sorting by induction (SA-IS: Nong, Zhang and Chan), in linear time.
//
// A suffix is "small" if it sorts before the next one, and "large" if not. A small suffix that follows a
// large one is a "seed". Once the seeds are in order, two scans place all the others. The end of the text
// sorts before every symbol.

/** Set on an entry whose predecessor must not be placed in the current scan. */
const SKIP: i32 = i32.MIN_VALUE;

// @inline
function get(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

// @inline
function put(array: usize, index: i32, value: i32): void {
  store<i32>(array + (usize(index) << 2), value);
}

// @inline
function symbolAt<Letter>(text: usize, index: i32): i32 {
  return i32(load<Letter>(text + usize(index) * sizeof<Letter>()));
}

/** Counts the symbols, sets a bit for each seed, and returns the number of seeds. */
function classify<Letter>(text: usize, length: i32, counts: usize, seeds: usize): i32 {
  let total = 0;
  let small = 0;
  let next = symbolAt<Letter>(text, length - 1);
  let word = 0;
  put(counts, next, 1);
  for (let position = length - 1; position > 0; position--) {
    const symbol = symbolAt<Letter>(text, position - 1);
    put(counts, symbol, get(counts, symbol) + 1);
    const previousSmall = i32(symbol < next + small);
    word = (word << 1) | (small & ~previousSmall);
    if ((position & 31) == 0) {
      put(seeds, position >> 5, word);
      total += popcnt(word);
      word = 0;
    }
    small = previousSmall;
    next = symbol;
  }
  put(seeds, 0, word << 1);
  return total + popcnt(word);
}

function findBuckets(counts: usize, buckets: usize, alphabet: i32, ends: bool): void {
  for (let symbol = 0, sum = 0; symbol < alphabet; symbol++) {
    const count = get(counts, symbol);
    put(buckets, symbol, ends ? sum + count : sum);
    sum += count;
  }
}

// @inline
function placeLarge<Letter>(text: usize, order: usize, buckets: usize, position: i32): void {
  const symbol = symbolAt<Letter>(text, position);
  const slot = get(buckets, symbol);
  put(buckets, symbol, slot + 1);
  put(order, slot, position | (i32(symbolAt<Letter>(text, position - i32(position > 0)) < symbol) << 31));
}

/** Places the large suffixes from the left and the small ones from the right. Unless `keep`, only seeds remain. */
// @inline
function induce<Letter>(
  text: usize,
  order: usize,
  length: i32,
  counts: usize,
  alphabet: i32,
  keep: bool,
): void {
  const buckets = counts + (usize(alphabet) << 2);
  findBuckets(counts, buckets, alphabet, false);
  placeLarge<Letter>(text, order, buckets, length - 1);
  for (let row = 0; row < length; row++) {
    const entry = get(order, row);
    put(order, row, keep ? entry ^ SKIP : (entry ^ SKIP) & (entry >> 31));
    if (entry > 0) placeLarge<Letter>(text, order, buckets, entry - 1);
  }
  findBuckets(counts, buckets, alphabet, true);
  for (let row = length - 1; row >= 0; row--) {
    const entry = get(order, row);
    if (keep) put(order, row, entry & ~SKIP);
    if (entry > 0) {
      const position = entry - 1;
      const symbol = symbolAt<Letter>(text, position);
      const slot = get(buckets, symbol) - 1;
      put(buckets, symbol, slot);
      put(order, slot, position | (i32(symbolAt<Letter>(text, position - i32(position > 0)) > symbol) << 31));
    }
  }
}

// @inline
function equalBytes(left: usize, right: usize, size: usize): bool {
  let offset: usize = 0;
  while (
    size - offset > 16 &&
    i8x16.all_true(i8x16.eq(v128.load(left + offset), v128.load(right + offset)))
  ) {
    offset += 16;
  }
  const same = i8x16.bitmask(i8x16.eq(v128.load(left + offset), v128.load(right + offset)));
  return usize(ctz(~same)) >= size - offset;
}

/**
 * Numbers the pieces of text between seeds, given the seeds in the order of their pieces. Leaves the numbers
 * in text order at the end of `order`, and returns how many different ones there are.
 */
function namePieces<Letter>(text: usize, order: usize, length: i32, seeds: usize, total: i32): i32 {
  // Seeds are at least two apart, so each has a slot of its own at half its position.
  const slots = order + (usize(total) << 2);
  const words = (length + 31) >> 5;
  let last = 0;
  for (let index = 0; index < words; index++) {
    for (let word = get(seeds, index); word != 0; word &= word - 1) {
      const position = (index << 5) + ctz(word);
      put(slots, last >> 1, position - last + 1);
      last = position;
    }
  }
  // The last piece runs into the end of the text, so it equals no other.
  put(slots, last >> 1, 0);

  let name = -1;
  let previous: usize = 0;
  let previousSize = -1;
  for (let rank = 0; rank < total; rank++) {
    const position = get(order, rank);
    const size = get(slots, position >> 1);
    const piece = text + usize(position) * sizeof<Letter>();
    if (size != previousSize || !equalBytes(piece, previous, usize(size) * sizeof<Letter>())) name++;
    put(slots, position >> 1, name);
    previous = piece;
    previousSize = size;
  }

  let end = length;
  for (let index = words - 1; index >= 0; index--) {
    for (let word = get(seeds, index); word != 0; ) {
      const bit = 31 - clz(word);
      word ^= 1 << bit;
      put(order, --end, get(slots, ((index << 5) + bit) >> 1));
    }
  }
  return name + 1;
}

/** Leaves the seeds, sorted, at the start of `order`. */
function sortSeeds<Letter>(
  text: usize,
  order: usize,
  length: i32,
  alphabet: i32,
  counts: usize,
  seeds: usize,
  total: i32,
  scratch: usize,
): void {
  const buckets = counts + (usize(alphabet) << 2);
  const words = (length + 31) >> 5;
  memory.fill(order, 0, usize(length) << 2);
  findBuckets(counts, buckets, alphabet, true);
  for (let index = 0; index < words; index++) {
    for (let word = get(seeds, index); word != 0; word &= word - 1) {
      const position = (index << 5) + ctz(word);
      const symbol = symbolAt<Letter>(text, position);
      const slot = get(buckets, symbol) - 1;
      put(buckets, symbol, slot);
      put(order, slot, position);
    }
  }
  induce<Letter>(text, order, length, counts, alphabet, false);
  for (let row = 0, rank = 0; rank < total; row++) {
    const entry = get(order, row);
    put(order, rank, entry & ~SKIP);
    rank += i32(entry < 0);
  }

  const names = namePieces<Letter>(text, order, length, seeds, total);
  if (names == total) return;
  const reduced = order + (usize(length - total) << 2);
  sortSuffixes<i32>(reduced, order, total, names, length - 2 * total, scratch);
  for (let index = 0, rank = 0; index < words; index++) {
    for (let word = get(seeds, index); word != 0; word &= word - 1)
      put(reduced, rank++, (index << 5) + ctz(word));
  }
  for (let rank = 0; rank < total; rank++) put(order, rank, get(reduced, get(order, rank)));
}

/**
 * Fills `order` with the suffix array of a text of at least one symbol.
 *
 * @param spare how many free entries follow `order`; the buckets go there if they fit
 * @param scratch room for 9 bytes a symbol and 4 KiB, of which ordinary data touches little
 */
export function sortSuffixes<Letter>(
  text: usize,
  order: usize,
  length: i32,
  alphabet: i32,
  spare: i32,
  scratch: usize,
): void {
  const seeds = scratch;
  let free = seeds + (usize((length + 31) >> 5) << 2);
  const counts = 2 * alphabet <= spare ? order + (usize(length) << 2) : free;
  if (counts == free) free += usize(alphabet) << 3;
  memory.fill(counts, 0, usize(alphabet) << 2);
  const total = classify<Letter>(text, length, counts, seeds);
  if (total > 0) sortSeeds<Letter>(text, order, length, alphabet, counts, seeds, total, free);

  const buckets = counts + (usize(alphabet) << 2);
  memory.fill(order + (usize(total) << 2), 0, usize(length - total) << 2);
  findBuckets(counts, buckets, alphabet, true);
  for (let rank = total - 1; rank >= 0; rank--) {
    const position = get(order, rank);
    const symbol = symbolAt<Letter>(text, position);
    const slot = get(buckets, symbol) - 1;
    put(buckets, symbol, slot);
    put(order, rank, 0);
    put(order, slot, position);
  }
  induce<Letter>(text, order, length, counts, alphabet, true);
}
