import { BadInputError, BadOptionsError, formatCount, MAX_INTERVAL_TOTAL, type Model } from "@bitloom/core";

/** The most symbols that a model may have. */
export const MAX_ALPHABET_SIZE: number = 65_536;

/** Refuses a parameter unless it is an integer within the bounds. */
export function checkParameter(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new BadOptionsError(
    `${name} must be an integer from ${formatCount(least)} to ${formatCount(most)}, not ${value}.`,
  );
}

/** Refuses anything but an array or a typed array. A set or a number has no length, and would pass for empty. */
export function checkList(list: ArrayLike<unknown>, name: string): number {
  if (typeof list === "object" && Number.isInteger(list?.length)) return list.length;
  throw new BadInputError(`the ${name} come in an array or a typed array, not as ${String(list)}.`);
}

/** Refuses a bare value in place of settings, as in `huffmanCode(weights, 3)`, which would pass for none. */
export function checkSettings<Settings>(settings: Settings): Settings {
  if (typeof settings === "object" && settings !== null) return settings;
  throw new BadOptionsError(`settings come in an object, as { name: value }, not as ${String(settings)}.`);
}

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
  return checkParameter("the size of an alphabet", alphabetSize, 1, MAX_ALPHABET_SIZE);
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
  const stray =
    checkAlphabetSize(alphabetSize) < 256 ? input.find((byte) => byte >= alphabetSize) : undefined;
  if (stray !== undefined) throw outsideAlphabet(stray, alphabetSize);
  return input;
}
