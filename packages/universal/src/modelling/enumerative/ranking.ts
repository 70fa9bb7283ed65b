// Ranking a word is arithmetic coding of letters drawn without replacement: of the n! orders of drawing, the
// word takes an interval of prod(c!), and its rank is the number of such intervals before it. Halving the word
// again and again keeps the large multiplications and divisions few, so the time is far from quadratic.
import { assertList, BadInputError } from "@bitloom/core";
import { checkSymbol } from "../intervals.js";
import { MAX_ALPHABET_SIZE } from "../settings.js";

/** Part of a word takes `[start, start + size)` of the ways to draw that many letters. */
interface Span {
  readonly start: bigint;
  readonly size: bigint;
}

/** The longest word that is ranked. Its numbers have about twenty million bits. */
const MAX_LENGTH = 1_048_576;

/** The product of the integers from `first` to `last`. */
function productOf(first: number, last: number): bigint {
  if (last - first < 2) return first > last ? 1n : BigInt(first === last ? first : first * last);
  const middle = (first + last) >> 1;
  return productOf(first, middle) * productOf(middle + 1, last);
}

/** The product of the factorials of `counts[first..end)`. */
function factorialsOf(counts: readonly number[], first: number = 0, end: number = counts.length): bigint {
  if (end - first < 2) return productOf(2, counts[first] ?? 0);
  const middle = (first + end) >> 1;
  return factorialsOf(counts, first, middle) * factorialsOf(counts, middle, end);
}

/** A copy of a list of whole numbers. Anything else would be read as an empty list, or as zeros. */
function wholeNumbers(name: string, list: ArrayLike<number>): number[] {
  assertList(list, name);
  const numbers = Array.from(list);
  const odd = numbers.findIndex((number) => !Number.isInteger(number) || number < 0);
  if (odd < 0) return numbers;
  throw new BadInputError(
    `${name} must hold whole numbers, not the ${typeof numbers[odd]} ${String(numbers[odd])}.`,
  );
}

function lengthOf(counts: readonly number[]): number {
  const length = counts.reduce((sum, count) => sum + count, 0);
  if (length <= MAX_LENGTH) return length;
  throw new BadInputError(`a word to rank may have at most ${MAX_LENGTH} letters, not ${length}.`);
}

/** How often each letter occurs. */
export function compositionOf(word: ArrayLike<number>, alphabetSize: number): number[] {
  const counts = new Array<number>(alphabetSize).fill(0);
  for (let position = 0; position < word.length; position++) {
    checkSymbol(word[position], alphabetSize);
    counts[word[position]]++;
  }
  return counts;
}

/**
 * The number of words in which letter i occurs `counts[i]` times: n! / prod(c!).
 *
 * @example countWords([2, 1, 1]) // 12n
 */
export function countWords(counts: ArrayLike<number>): bigint {
  const sorted = wholeNumbers("the counts", counts).sort((a, b) => b - a);
  const length = lengthOf(sorted);
  // The largest factorial cancels.
  return productOf((sorted[0] ?? 0) + 1, length) / factorialsOf(sorted.slice(1));
}

/**
 * The place of a word, from 0, in the dictionary order of all words with the same letters.
 *
 * @example rankWord([1, 0, 0, 2]) // 6n
 */
export function rankWord(word: ArrayLike<number>): bigint {
  const largest = wholeNumbers("the word", word).reduce((most, letter) => Math.max(most, letter), 0);
  const left = compositionOf(word, Math.min(largest + 1, MAX_ALPHABET_SIZE));
  const length = lengthOf(left);
  if (left.filter(Boolean).length < 2) return 0n;
  const draw = (first: number, end: number): Span => {
    if (end - first === 1) {
      let start = 0;
      for (let letter = 0; letter < word[first]; letter++) start += left[letter];
      return { start: BigInt(start), size: BigInt(left[word[first]]--) };
    }
    const middle = (first + end) >> 1;
    const [head, tail] = [draw(first, middle), draw(middle, end)];
    return {
      start: head.start * ways(length, middle, end) + head.size * tail.start,
      size: head.size * tail.size,
    };
  };
  const { start, size } = draw(0, length);
  return start / size;
}

/**
 * Reverses `rankWord`, given how often each letter occurs.
 *
 * @example unrankWord(6n, [2, 1, 1]) // [1, 0, 0, 2]
 */
export function unrankWord(rank: bigint, counts: ArrayLike<number>): number[] {
  const left = wholeNumbers("the counts", counts);
  const length = lengthOf(left);
  if (typeof rank !== "bigint" || rank < 0n || rank >= countWords(left)) {
    throw new BadInputError("the rank must be a bigint below the number of words with these counts.");
  }
  const word = new Array<number>(length).fill(left.findIndex(Boolean));
  if (left.filter(Boolean).length < 2) return word;
  /** Finds the letters whose span holds `point`. Returns the point's offset in the span, and its size. */
  const draw = (point: bigint, first: number, end: number): [offset: bigint, size: bigint] => {
    if (end - first === 1) {
      let offset = Number(point);
      let letter = 0;
      while (offset >= left[letter]) offset -= left[letter++];
      word[first] = letter;
      return [BigInt(offset), BigInt(left[letter]--)];
    }
    const middle = (first + end) >> 1;
    const tailWays = ways(length, middle, end);
    const headPoint = point / tailWays;
    const [headOffset, headSize] = draw(headPoint, first, middle);
    const rest = point - (headPoint - headOffset) * tailWays;
    const tailPoint = rest / headSize;
    const [tailOffset, tailSize] = draw(tailPoint, middle, end);
    return [rest - (tailPoint - tailOffset) * headSize, headSize * tailSize];
  };
  draw(rank * factorialsOf(left), 0, length);
  return word;
}

/** The ways to draw the letters from `first` up to `end` of a word of this length. */
function ways(length: number, first: number, end: number): bigint {
  return productOf(length - end + 1, length - first);
}
