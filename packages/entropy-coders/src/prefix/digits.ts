import { BadInputError, BadOptionsError, checkInteger } from "@bitloom/core";

/**
 * The digits of a code: how many there are, or the characters themselves, such as `".-"`. Up to radix 36
 * they are 0-9 and a-z. In a larger radix, digit d is the character with the code d.
 */
export type Radix = number | string;

const LETTERS = "0123456789abcdefghijklmnopqrstuvwxyz";
/** Stops short of the surrogates, which would pair up. */
const MAX_RADIX = 32_768;

/** The digits of a radix, in order. */
export function digitsOf(radix: Radix): readonly string[] {
  if (typeof radix !== "string") {
    checkInteger("the radix", radix, 2, MAX_RADIX);
    return Array.from({ length: radix }, (_, digit) =>
      radix > LETTERS.length ? String.fromCharCode(digit) : LETTERS[digit],
    );
  }
  const digits = [...radix];
  if (digits.length >= 2 && new Set(digits).size === digits.length) return digits;
  throw new BadOptionsError(
    `the digits of a code are two or more different characters, not ${JSON.stringify(radix)}.`,
  );
}

/** The digits in a word, of which any may take two units of a string. */
export function lengthOf(word: string): number {
  return /[\ud800-\udfff]/.test(word) ? [...word].length : word.length;
}

/** An integer as a word of `length` digits. */
export function formatWord(value: bigint, length: number, digits: readonly string[]): string {
  const radix = digits.length;
  if (length === 0) return "";
  if (radix <= LETTERS.length) {
    // Joining gives one flat string, where padding would give a pair that takes thrice the memory.
    const rest = value.toString(radix);
    const word = ["0".repeat(length - rest.length), rest].join("");
    if (digits.every((digit, index) => digit === LETTERS[index])) return word;
    return Array.from(word, (letter) => digits[LETTERS.indexOf(letter)]).join("");
  }
  let word = "";
  for (let rest = value, left = length; left > 0; left--, rest /= BigInt(radix))
    word = digits[Number(rest % BigInt(radix))] + word;
  return word;
}

/** Refuses anything but a list of strings and, if `digits` are given, any other character in them. */
export function checkWords(words: readonly string[], digits?: readonly string[]): void {
  if (!Array.isArray(words)) throw new BadInputError(`codewords come in an array, not as ${words}.`);
  const allowed = new Set(digits);
  for (const word of words) {
    if (typeof word !== "string") throw new BadInputError(`a codeword is a string of digits, not ${word}.`);
    const stray = digits && [...word].find((digit) => !allowed.has(digit));
    if (stray)
      throw new BadInputError(
        `the word "${word}" has "${stray}", which is not a digit in radix ${allowed.size}.`,
      );
  }
}
