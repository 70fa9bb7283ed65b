import { lcpArray, suffixArray } from "@bitloom/transforms";

/** For each suffix, the nearest one on one side of it in sorted order that starts earlier in the word. */
interface Neighbours {
  readonly start: Int32Array;
  /** The length of the prefix that the two share; 0 if there is no such suffix. */
  readonly shared: Int32Array;
}

/** Both sides' neighbours, in linear time. The links to the side above double as the stack of rising starts. */
function earlierNeighbours(word: Uint8Array): Neighbours[] {
  const suffixes = suffixArray(word);
  const lengths = lcpArray(word, suffixes);
  const side = (): Neighbours => ({
    start: new Int32Array(word.length),
    shared: new Int32Array(word.length),
  });
  const [above, below] = [side(), side()];
  for (let row = 0, top = -1; row < word.length; row++) {
    const start = suffixes[row];
    let shared = lengths[row];
    for (; top > start; top = above.start[top]) {
      below.start[top] = start;
      below.shared[top] = shared;
      shared = Math.min(shared, above.shared[top]);
    }
    above.start[start] = top;
    above.shared[start] = shared;
    top = start;
  }
  return [above, below];
}

/**
 * Makes a function that gives the longest prefix of the rest of a word that occurs wholly before it. Each step
 * to an earlier neighbour gains at least a letter, so a call takes time in proportion to its answer.
 */
export function earlierCopyFinder(word: Uint8Array): (position: number) => number {
  const sides = earlierNeighbours(word);
  return (position) => {
    let longest = 0;
    for (const side of sides) {
      for (let start = position, shared = side.shared[start]; shared > longest; ) {
        start = side.start[start];
        longest = Math.max(longest, Math.min(shared, position - start));
        shared = Math.min(shared, side.shared[start]);
      }
    }
    return longest;
  };
}

/**
 * Lempel and Ziv's complexity: the number of phrases, when each is the longest match that starts earlier,
 * overlap allowed, and one more letter. It takes linear time.
 *
 * @example lempelZivComplexity(new TextEncoder().encode("122121121212")) // 5: 1 2 21 211 21212
 */
export function lempelZivComplexity(word: Uint8Array): number {
  const [above, below] = earlierNeighbours(word);
  let phrases = 0;
  for (let position = 0; position < word.length; phrases++) {
    position += Math.max(above.shared[position], below.shared[position]) + 1;
  }
  return phrases;
}

/**
 * The number of phrases, when each is the longest prefix of the rest that occurs wholly in what precedes it,
 * or one new letter. It takes linear time.
 *
 * @example suffixComplexity(new TextEncoder().encode("aaaa")) // 3: a a aa
 */
export function suffixComplexity(word: Uint8Array): number {
  const longestCopy = earlierCopyFinder(word);
  let phrases = 0;
  for (let position = 0; position < word.length; phrases++) position += Math.max(1, longestCopy(position));
  return phrases;
}
