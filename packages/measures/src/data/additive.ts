import { assertBytes } from "@bitloom/core";
import { countBytes } from "./counts.js";
import { earlierCopyFinder, suffixComplexity } from "./phrases.js";
import { rePairJoins } from "./re-pair.js";

/** Bounds that are equal when the value is known exactly. */
export interface Bounds {
  readonly lower: number;
  readonly upper: number;
}

/** Up to this length the search runs to its end. */
const ALWAYS_EXACT = 32;
/** Up to this length it is tried, for so many steps. */
const LONGEST_SEARCH = 256;
const MAX_STEPS = 20_000_000;

/**
 * Narrows the bounds on the number of joins by search. A word takes j joins exactly when it can be cut into
 * j + 1 phrases, each a letter or a copy of a span of earlier phrases, such that no two of those spans cross.
 */
function searchJoins(word: Uint8Array, { lower, upper }: Bounds): Bounds {
  const longestCopy = earlierCopyFinder(word);
  /** The fewest phrases for the rest of the word, if copies could come from anywhere before. */
  const fewest = new Int32Array(word.length + 1);
  for (let position = word.length - 1; position >= 0; position--) {
    fewest[position] = 1 + fewest[position + Math.max(1, longestCopy(position))];
  }
  const cuts = [0];
  const spans: (readonly [number, number])[] = [];
  let steps = word.length <= ALWAYS_EXACT ? Infinity : MAX_STEPS;

  const crosses = (start: number, end: number): boolean =>
    spans.some(
      ([from, to]) => (from < start && start < to && to < end) || (start < from && from < end && end < to),
    );

  function cutAt(position: number, phrasesLeft: number): boolean {
    cuts.push(position);
    const found = canFinish(position, phrasesLeft);
    cuts.pop();
    return found;
  }

  function canFinish(position: number, phrasesLeft: number): boolean {
    if (position === word.length) return true;
    steps -= cuts.length;
    if (steps < 0) return false;
    for (let first = 0; first + 2 < cuts.length; first++) {
      const start = cuts[first];
      let shared = 0;
      while (start + shared < position && word[start + shared] === word[position + shared]) shared++;
      for (let last = first + 2; last < cuts.length && cuts[last] <= start + shared; last++) {
        const after = position + cuts[last] - start;
        if (fewest[after] >= phrasesLeft || crosses(start, cuts[last])) continue;
        spans.push([start, cuts[last]]);
        const found = cutAt(after, phrasesLeft - 1);
        spans.pop();
        if (found) return true;
      }
    }
    return fewest[position + 1] < phrasesLeft && cutAt(position + 1, phrasesLeft - 1);
  }

  for (let joins = lower; joins < upper; joins++) {
    if (canFinish(0, joins + 1)) return { lower: joins, upper: joins };
    if (steps < 0) return { lower: joins, upper };
  }
  return { lower: upper, upper };
}

/**
 * The fewest words in a sequence that ends in this one, where each is a letter or two earlier ones joined.
 * It is exact up to 32 letters, and often beyond. For a long word, the lower bound comes from the suffix
 * complexity and the upper from a Re-Pair grammar, both in linear time.
 *
 * @example additiveComplexity(new TextEncoder().encode("aaaa")) // { lower: 3, upper: 3 }: a, aa, aaaa
 */
export function additiveComplexity(word: Uint8Array): Bounds {
  assertBytes(word);
  if (word.length === 0) return { lower: 0, upper: 0 };
  const letters = countBytes(word).filter((count) => count > 0).length;
  const rough = { lower: suffixComplexity(word) - 1, upper: rePairJoins(word) };
  const { lower, upper } = word.length <= LONGEST_SEARCH ? searchJoins(word, rough) : rough;
  return { lower: letters + lower, upper: letters + upper };
}
