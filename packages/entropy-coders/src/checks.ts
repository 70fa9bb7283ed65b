import {
  assertBytes,
  BadInputError,
  BadOptionsError,
  checkInteger,
  MAX_INTERVAL_TOTAL,
  type Model,
} from "@bitloom/core";

/** The most symbols that a model may have. */
export const MAX_ALPHABET_SIZE: number = 65_536;

/** Refuses anything but a model, such as its class or its probabilities. */
export function checkIsModel(model: Model): void {
  if (typeof model?.encode === "function" || typeof model?.decode === "function") return;
  throw new BadOptionsError("a model is needed, such as new AdaptiveModel(256) or new StaticModel(weights).");
}

/** The symbols of a message, which a number or a plain object does not have. */
export function symbolsOf<Letter>(message: Iterable<Letter>): Letter[] {
  if (typeof message?.[Symbol.iterator] === "function") return [...message];
  throw new BadInputError(`a message is a list or a string of symbols, not ${String(message)}.`);
}

export function checkAlphabetSize(alphabetSize: number): number {
  return checkInteger("the size of an alphabet", alphabetSize, 1, MAX_ALPHABET_SIZE);
}

export function checkSymbol(symbol: number, alphabetSize: number): void {
  if (typeof symbol !== "number" || symbol >>> 0 !== symbol || symbol >= alphabetSize) {
    throw outsideAlphabet(symbol, alphabetSize);
  }
}

function outsideAlphabet(symbol: unknown, alphabetSize: number): BadInputError {
  return new BadInputError(
    `the symbol ${symbol} is not in the alphabet: the integers from 0 to ${alphabetSize - 1}.`,
  );
}

/** Refuses what a coder could not decode again. */
export function checkInterval(start: number, size: number, total: number): void {
  const integers = (start | 0) === start && (size | 0) === size && (total | 0) === total;
  if (!(integers && start >= 0 && size > 0 && start + size <= total && total <= MAX_INTERVAL_TOTAL)) {
    throw badInterval(start, size, total);
  }
}

function badInterval(start: number, size: number, total: number): BadInputError {
  const reason =
    size === 0
      ? "a symbol of probability zero cannot be coded"
      : "an interval is made of integers, and lies within a total of at most 2^24";
  return new BadInputError(`${reason}: start ${start}, size ${size}, total ${total}.`);
}

/** Refuses a total before a decoder divides by it. */
export function checkTotal(total: number): void {
  checkInterval(0, 1, total);
}

/** Refuses bytes that break the promise of a small alphabet. */
export function checkAlphabet(input: Uint8Array, alphabetSize: number = 256): Uint8Array {
  assertBytes(input);
  const stray =
    checkAlphabetSize(alphabetSize) < 256 ? input.find((byte) => byte >= alphabetSize) : undefined;
  if (stray !== undefined) throw outsideAlphabet(stray, alphabetSize);
  return input;
}
