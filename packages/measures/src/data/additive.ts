import { assertBytes, concatBytes } from "@bitloom/core";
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
/** A map holds no more nodes than this. */
const LARGEST_TREE = 2 ** 23;

/**
 * Narrows the bounds on the number of joins by search. A word takes j joins exactly when it can be cut into
 * j + 1 phrases, each a letter or a copy of a span of earlier phrases, such that no two of those spans cross.
 * Several words stand in a row, with no phrase or span over the end of one, and each has a phrase more than joins.
 */
function searchJoins(words: readonly Uint8Array[], { lower, upper }: Bounds): Bounds {
  const word = concatBytes(words);
  /** For each position, where its word ends. */
  const ends: number[] = [];
  for (const { length } of words) ends.push(...Array(length).fill(ends.length + length));
  const longestCopy = earlierCopyFinder(word);
  /** The fewest phrases for the rest of the word, if copies could come from anywhere before. */
  const fewest = new Int32Array(word.length + 1);
  for (let position = word.length - 1; position >= 0; position--) {
    fewest[position] =
      1 + fewest[position + Math.max(1, Math.min(longestCopy(position), ends[position] - position))];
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
      const most = Math.min(position - start, ends[start] - start, ends[position] - position);
      while (shared < most && word[start + shared] === word[position + shared]) shared++;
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
    if (canFinish(0, joins + words.length)) return { lower: joins, upper: joins };
    if (steps < 0) return { lower: joins, upper };
  }
  return { lower: upper, upper };
}

/** The joins that build each start of each word, or with `backwards` each end, from the one a letter shorter. */
function treeJoins(words: readonly Uint8Array[], backwards: boolean): number {
  const nodes = new Map<number, number>();
  let joins = 0;
  for (const word of words) {
    let node = 0;
    for (const letter of backwards ? word.toReversed() : word) {
      const branch = 256 * node + letter;
      if (!nodes.has(branch)) {
        nodes.set(branch, nodes.size + 1);
        if (node > 0) joins++;
      }
      node = nodes.get(branch) ?? 0;
    }
  }
  return joins;
}

function roughJoins(words: readonly Uint8Array[], all: Uint8Array): Bounds {
  const lower = Math.max(
    suffixComplexity(all) - words.length,
    words.filter(({ length }) => length > 1).length,
  );
  const apart = words.reduce((joins, word) => joins + rePairJoins(word), 0);
  const asTrees = words.length > 1 && all.length <= LARGEST_TREE;
  return { lower, upper: asTrees ? Math.min(apart, treeJoins(words, false), treeJoins(words, true)) : apart };
}

/**
 * The fewest words in a sequence that holds this one, or all of these, where each is a letter or two earlier ones
 * joined. It is exact up to 32 letters in all, and often beyond. For more, the lower bound comes from the suffix
 * complexity and the upper from a Re-Pair grammar or the words' tree, all in linear time.
 *
 * @example additiveComplexity(new TextEncoder().encode("aaaa")) // { lower: 3, upper: 3 }: a, aa, aaaa
 */
export function additiveComplexity(given: Uint8Array | readonly Uint8Array[]): Bounds {
  const listed: readonly Uint8Array[] = Array.isArray(given) ? given : [given];
  for (const word of listed) assertBytes(word);
  const distinct =
    listed.length > 1 ? [...new Map(listed.map((word) => [word.join(), word])).values()] : listed;
  const words = distinct.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length);
  if (words.length === 0) return { lower: 0, upper: 0 };
  const all = words.length > 1 ? concatBytes(words) : words[0];
  const letters = countBytes(all).filter((count) => count > 0).length;
  const rough = roughJoins(words, all);
  const { lower, upper } = all.length <= LONGEST_SEARCH ? searchJoins(words, rough) : rough;
  return { lower: letters + lower, upper: letters + upper };
}
