// A context is four words. An entry, one letter that has followed it, is two. A context with one entry holds
// it in place of TOTAL and ENTRIES, and most contexts are of that kind. The entries are in the order of their
// last use, the latest last, so a new one moves none.
//
// An engine folds a module's own constants into the code, but reads an imported or exported one from memory
// at every use, which costs PPM a fifth of its speed. So each module takes its own copies from `LAYOUT`.

/** The context without its oldest symbol, or 0 for the empty context. */
const SUFFIX = 0;
/** The number of entries, times 256, plus the order. */
const SHAPE = 1;
const TOTAL = 2;
const ENTRIES = 3;
const CONTEXT_WORDS = 4;
/**
 * An entry's first word is its count times 2^16, plus its symbol. Its second is the context that the symbol
 * leads to or, while that has occurred only once, minus the position in the history that came next.
 */
const SUCCESSOR = 1;
const ENTRY_WORDS = 2;

export const LAYOUT = { SUFFIX, SHAPE, TOTAL, ENTRIES, CONTEXT_WORDS, SUCCESSOR, ENTRY_WORDS } as const;

/** A context's counts are halved when their sum passes this, so that twice the sum fits a coder's total. */
const MAX_TOTAL = 4_194_304;
/** From this many words on, the engine's own copy beats a loop. */
const LONG_MOVE = 64;

export function sizeOf(words: Int32Array, context: number): number {
  return words[context + SHAPE] >> 8;
}

export function orderOf(words: Int32Array, context: number): number {
  return words[context + SHAPE] & 255;
}

export function oldestEntry(words: Int32Array, context: number): number {
  return words[context + SHAPE] >> 8 === 1 ? context + TOTAL : words[context + ENTRIES];
}

export function latestEntry(words: Int32Array, context: number): number {
  const size = words[context + SHAPE] >> 8;
  return size === 1 ? context + TOTAL : words[context + ENTRIES] + (size - 1) * ENTRY_WORDS;
}

export function totalOf(words: Int32Array, context: number): number {
  return words[context + SHAPE] >> 8 === 1 ? words[context + TOTAL] >> 16 : words[context + TOTAL];
}

/** The entry of a symbol that the context has. A context has every symbol that a longer one has. */
export function findEntry(words: Int32Array, context: number, symbol: number): number {
  let entry = latestEntry(words, context);
  while ((words[entry] & 0xffff) !== symbol) entry -= ENTRY_WORDS;
  return entry;
}

/** Raises an entry's count. If it passes `limit`, all the counts of the context are halved, rounding up. */
export function raiseCount(
  words: Int32Array,
  context: number,
  entry: number,
  step: number,
  limit: number,
): void {
  const raised = words[entry] + (step << 16);
  if (entry === context + TOTAL) {
    if (raised >> 16 <= limit) words[entry] = raised;
    return;
  }
  const total = words[context + TOTAL] + step;
  words[entry] = raised;
  words[context + TOTAL] = total;
  if (raised >> 16 > limit || total > MAX_TOTAL) halveCounts(words, context);
}

function halveCounts(words: Int32Array, context: number): void {
  const latest = latestEntry(words, context);
  for (let entry = words[context + ENTRIES]; entry <= latest; entry += ENTRY_WORDS) {
    const half = words[entry] >> 17;
    words[entry] -= half << 16;
    words[context + TOTAL] -= half;
  }
}

/** Moves an entry to the address of its context's latest one, and those between down by one. */
export function makeLatest(words: Int32Array, entry: number, latest: number): void {
  const letter = words[entry];
  const successor = words[entry + SUCCESSOR];
  if (latest - entry >= LONG_MOVE) words.copyWithin(entry, entry + ENTRY_WORDS, latest + ENTRY_WORDS);
  else {
    for (let to = entry; to < latest; to += ENTRY_WORDS) {
      words[to] = words[to + ENTRY_WORDS];
      words[to + SUCCESSOR] = words[to + (ENTRY_WORDS + SUCCESSOR)];
    }
  }
  words[latest] = letter;
  words[latest + SUCCESSOR] = successor;
}
