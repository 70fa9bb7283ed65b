import { BadOptionsError, checkInteger, checkOptions } from "@bitloom/core";
import { type BlockCode, blockCode } from "../block/block-code.js";
import { type BlockCoder, firstPositions } from "../block/coder.js";
import { toSymbols } from "../checks.js";
import { bitAt, type Divider, degreeOf, divider } from "../galois/divider.js";
import { extensionField, MAX_FIELD_BITS, usualPolynomial } from "../galois/extension-field.js";
import { nearest } from "../table-text.js";
import { type BchSize, bchGenerator, bchSizes } from "./generator.js";
import { bchFinder } from "./kernel.js";
import { MAX_LISTED_BITS, type Search, searchCodewords, searchSyndromes } from "./search.js";

/** A BCH code by its size, or any cyclic code by its generator. */
export interface BchSettings {
  /** The bits of a codeword; 255 if absent. Below 2^m - 1 the code is shortened. */
  readonly n?: number;
  /** The data bits. If absent, what `t` or `generator` leaves, or else what correcting 8 errors does. */
  readonly k?: number;
  /** The errors to correct, in place of `k`. */
  readonly t?: number;
  /** The field is GF(2^m). If absent, the degree of `polynomial`, or else the least that has room for `n`. */
  readonly m?: number;
  /** The field's primitive polynomial, with its top term; the textbooks' if absent. */
  readonly polynomial?: number;
  /** The generator of any cyclic code, shortened or not, with its top term. */
  readonly generator?: number | bigint;
}

/** A codeword is the message and then its remainder, the highest power first. `distance` is the designed one. */
export interface BchCode extends BlockCode {
  /** The errors that it always corrects. */
  readonly t: number;
  /** The polynomial that divides every codeword, with its top term. */
  readonly generator: bigint;
}

type CyclicCoder = BlockCoder & Search & Pick<BchCode, "generator"> & { readonly findChecksBits: boolean };

export const MAX_BCH_BITS: number = 65_535;
export const USUAL_ERRORS: number = 8;
/** The syndromes of single errors must fit in memory. */
const MAX_SEARCHED_BITS = 2 ** 25;

function chooseSize(n: number, m: number, { k, t }: BchSettings): BchSize {
  const sizesFor = (bits: number): BchSize[] =>
    bchSizes(2 ** bits - 1).filter(({ checkBits }) => checkBits < n);
  const sizes = sizesFor(m);
  if (sizes.length === 0) throw new BadOptionsError(`with m=${m}, a BCH code has at least n=${m + 1} bits.`);
  const most = sizes[sizes.length - 1].t;
  const wanted = checkInteger(
    `with n=${n}, the number of errors t`,
    t ?? Math.min(USUAL_ERRORS, most),
    1,
    most,
  );
  const [byErrors] = sizes.filter((size) => size.t >= wanted);
  if (k === undefined) return byErrors;
  checkInteger("the number of data bits k", k, 1, n - 1);
  const fits = ({ checkBits }: BchSize): boolean => checkBits === n - k;
  if (t !== undefined && !fits(byErrors))
    throw new BadOptionsError(`n=${n} and t=${t} leave k=${n - byErrors.checkBits}, not ${k}.`);
  const size = sizes.find(fits);
  if (size) return size;
  const larger =
    m < MAX_FIELD_BITS && sizesFor(m + 1).some(fits) ? ` With m=${m + 1} it is a shortened code.` : "";
  const dimensions = sizes.map(({ checkBits }) => n - checkBits);
  throw new BadOptionsError(
    `no BCH code over GF(2^${m}) has n=${n} and k=${k}. ${nearest(k, dimensions)}${larger}`,
  );
}

function encoderOf(n: number, division: Divider): BlockCoder["encode"] {
  const k = n - division.degree;
  const register = division.register();
  return (message, word) => {
    division.feedBits(register.fill(0), message, k);
    word.set(message);
    for (let place = 0; place < n - k; place++) word[k + place] = bitAt(register, place);
  };
}

function checkGenerator(n: number, { generator, k, t }: BchSettings): bigint {
  const valid = typeof generator === "bigint" || Number.isSafeInteger(generator);
  const value = valid ? BigInt(generator ?? 0) : 0n;
  if (value < 3n || value % 2n === 0n || degreeOf(value) >= n) {
    throw new BadOptionsError(
      `the generator must be an odd integer of 2 to ${n} bits, like 0x537, not ${generator}.`,
    );
  }
  if (t !== undefined)
    throw new BadOptionsError("a generator fixes the errors that are corrected, so leave t out.");
  if (k !== undefined && k !== n - degreeOf(value))
    throw new BadOptionsError(`n=${n} and this generator leave k=${n - degreeOf(value)}, not ${k}.`);
  return value;
}

function search(n: number, division: Divider): Search {
  const k = n - division.degree;
  if (k <= MAX_LISTED_BITS) return searchCodewords(n, k, encoderOf(n, division));
  checkInteger(
    "for a generator that is not a BCH code's, the degree",
    division.degree,
    1,
    Math.floor(MAX_SEARCHED_BITS / n),
  );
  return searchSyndromes(n, division);
}

export function bchCoder(settings: BchSettings): CyclicCoder {
  const { n = 255, polynomial } = settings;
  checkInteger("the length n", n, 3, MAX_BCH_BITS);
  const least = 32 - Math.clz32(n);
  const { m = polynomial === undefined ? least : 31 - Math.clz32(polynomial) } = settings;
  checkInteger(`with n=${n}, the field's degree m`, m, least, MAX_FIELD_BITS);
  const field = extensionField(m, polynomial ?? usualPolynomial(m));
  const given = settings.generator === undefined ? undefined : checkGenerator(n, settings);
  const degree = given && degreeOf(given);
  const size = degree
    ? bchSizes(field.order).find(({ checkBits }) => checkBits === degree)
    : chooseSize(n, m, settings);
  const designed = size ? bchGenerator(field, size.t) : 0n;
  const generator = given ?? designed;
  const division = divider(generator);
  const k = n - division.degree;
  const algebraic = size &&
    generator === designed && { find: bchFinder(field, n, size.t), distance: 2 * size.t + 1 };
  const { find, distance } = algebraic || search(n, division);
  return {
    n,
    k,
    generator,
    distance,
    find,
    findChecksBits: Boolean(algebraic),
    radius: (distance - 1) >> 1,
    dataPositions: firstPositions(k),
    encode: encoderOf(n, division),
    extract: (word, message) => message.set(word.subarray(0, k)),
    correct(word) {
      const positions = find(word);
      for (const position of positions ?? []) word[position] ^= 1;
      return positions !== undefined;
    },
  };
}

/**
 * A binary narrow-sense BCH code, or the cyclic code of any generator.
 *
 * @example bchCode({ n: 15, k: 5 }).generator // 0x537n
 */
export function bchCode(settings: BchSettings = {}): BchCode {
  checkOptions(settings, ["n", "k", "t", "m", "polynomial", "generator"]);
  const coder = bchCoder(settings);
  const { n, k, distance, generator, find, findChecksBits } = coder;
  const code = blockCode(coder, distance);
  return {
    ...code,
    t: (distance - 1) >> 1,
    generator,
    decode(word, decodeSettings) {
      if (decodeSettings !== undefined) return code.decode(word, decodeSettings);
      // Making an array takes as long as decoding does, so the message is a view of the only one.
      const isChecked = findChecksBits && word instanceof Uint8Array && word.length === n;
      const codeword = isChecked ? new Uint8Array(word) : toSymbols("the word", word, 2, n);
      const message = codeword.subarray(0, k);
      const positions = find(codeword);
      if (!positions) return { ok: false, guess: message };
      for (const position of positions) codeword[position] ^= 1;
      return { ok: true, message, codeword, corrected: positions.length, positions };
    },
  };
}
