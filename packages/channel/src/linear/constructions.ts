import { BadOptionsError, checkInteger, checkOptions, createRandom, type Random } from "@bitloom/core";
import { checkProbability } from "../checks.js";
import { ballSize, type CodeShape, hammingBound, singletonBound } from "./bounds.js";
import { Codebook, MAX_RADIX, toDigits } from "./codebook.js";
import { LinearCode } from "./linear-code.js";
import { checkPrime, MAX_LENGTH } from "./matrix.js";
import { checkSearch } from "./search-limit.js";

/** The size of a random code, and the seed that chooses its words. */
export interface RandomCodeSettings {
  /** The symbols of a codeword. */
  readonly n: number;
  /** The symbols of a message: there are radix^k codewords. */
  readonly k: number;
  readonly seed: number;
  /** 2 if absent. */
  readonly radix?: number;
}

const MAX_SPACE = 2 ** 24;
const MAX_SYMBOLS = 2 ** 25;
const SUM_TOLERANCE = 1e-6;
/** A skewed input may keep giving the same few words. It has so many draws for each that it has given, and for a few more. */
const DRAWS_A_WORD = 16;
const SPARE_WORDS = 64;

/**
 * Takes each word, in lexicographic order, that is at least `distance` from all those taken.
 *
 * @example greedyCode({ n: 7, distance: 3 }).size // 16
 */
export function greedyCode(shape: CodeShape): Codebook {
  checkOptions(shape, ["n", "distance", "radix"]);
  const { n, distance, radix = 2 } = shape;
  checkInteger("the radix", radix, 2, MAX_RADIX);
  const mostWords = Math.min(Number(hammingBound(shape)), Number(singletonBound(shape)));
  checkSearch("trying every word", radix ** n, MAX_SPACE);
  checkSearch("listing the codewords", mostWords * n, MAX_SYMBOLS);
  checkSearch(
    "ruling out the neighbours of each codeword",
    mostWords * Number(ballSize(n, distance - 1, radix)),
  );

  const near = new Uint8Array(radix ** n);
  const places = Int32Array.from({ length: n }, (_, position) => radix ** (n - 1 - position));
  const digits = new Uint8Array(n);
  // Only later words need a mark, so the first symbol to change must grow.
  const mark = (value: number, from: number, changes: number): void => {
    for (let position = from; position < n && changes > 0; position++) {
      for (let symbol = from === 0 ? digits[position] : 0; symbol < radix; symbol++) {
        if (symbol === digits[position]) continue;
        const neighbour = value + (symbol - digits[position]) * places[position];
        near[neighbour] = 1;
        if (changes > 1) mark(neighbour, position + 1, changes - 1);
      }
    }
  };
  const words: Uint8Array[] = [];
  for (let value = 0; value >= 0; value = near.indexOf(0, value + 1)) {
    for (let position = 0; position < n; position++) digits[position] = (value / places[position]) % radix;
    words.push(digits.slice());
    mark(value, 0, distance - 1);
  }
  return new Codebook(words, { radix });
}

function checkSizes({ n, k }: RandomCodeSettings): void {
  checkInteger("the length n", n, 1, MAX_LENGTH);
  if (k >= n) throw new BadOptionsError(`k (${k}) must be below the length n (${n}).`);
  checkInteger("the message length k", k, 1, n - 1);
}

/** Makes a function that draws a symbol with these probabilities. */
function drawing(input: ArrayLike<number>, radix: number, random: Random): () => number {
  const chances = Array.from(input);
  for (const chance of chances) checkProbability("each entry of the input", chance);
  const total = chances.reduce((sum, chance) => sum + chance, 0);
  if (chances.length !== radix || Math.abs(total - 1) > SUM_TOLERANCE)
    throw new BadOptionsError(
      `the input must be ${radix} probabilities that sum to 1, not ${chances.length} that sum to ${total}.`,
    );
  const last = chances.findLastIndex((chance) => chance > 0);
  return () => {
    let symbol = 0;
    for (let point = random.float(); symbol < last && point >= chances[symbol]; symbol++)
      point -= chances[symbol];
    return symbol;
  };
}

/**
 * Shannon's random code: distinct words, whose symbols are drawn uniformly or with the probabilities `input`, such
 * as those that reach a channel's capacity.
 */
export function randomCode(settings: RandomCodeSettings & { readonly input?: ArrayLike<number> }): Codebook {
  checkOptions(settings, ["n", "k", "seed", "radix", "input"]);
  const { n, k, seed, input, radix = input?.length ?? 2 } = settings;
  checkInteger("the radix", radix, 2, MAX_RADIX);
  checkSizes(settings);
  checkSearch("listing the codewords", radix ** k * n, MAX_SYMBOLS);
  const random = createRandom(seed);
  const words = new Set<string>();
  const draw = input ? drawing(input, radix, random) : () => random.below(radix);
  for (let draws = 0; words.size < radix ** k; draws++) {
    if (input && draws > DRAWS_A_WORD * (words.size + SPARE_WORDS))
      throw new BadOptionsError(
        `that input too seldom gives ${radix ** k} different words of ${n} symbols. Lower k, or raise n.`,
      );
    words.add(toDigits(new Uint8Array(n).map(draw)));
  }
  return new Codebook([...words], { radix });
}

/** A systematic linear code whose check symbols are random combinations of the message. */
export function randomLinearCode(settings: RandomCodeSettings): LinearCode {
  checkOptions(settings, ["n", "k", "seed", "radix"]);
  const { n, k, seed, radix = 2 } = settings;
  checkPrime(radix);
  checkSizes(settings);
  const random = createRandom(seed);
  const generator = Array.from({ length: k }, (_, row) =>
    new Uint8Array(n).map((_, column) => (column < k ? Number(column === row) : random.below(radix))),
  );
  return new LinearCode({ generator, radix });
}
