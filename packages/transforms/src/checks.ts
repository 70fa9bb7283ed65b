import { assertBytes, BadInputError, BadOptionsError, type CodecContext, formatCount } from "@bitloom/core";

/** Refuses a parameter that is not an integer from `least` to `most`. */
export function checkInteger(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new BadOptionsError(`${name} must be an integer from ${least} to ${most}, not ${String(value)}.`);
}

/** Refuses what would pass for no options: a bare value, as in `shuffle(bytes, 8)`, or the context. */
export function checkOptions<Options>(options: Options): Options {
  if (typeof options !== "object" || options === null) {
    throw new BadOptionsError(`options come in an object, as { name: value }, not as ${String(options)}.`);
  }
  const stray = ["alphabetSize", "trace", "maxOutput"].find((key) => key in options);
  if (stray)
    throw new BadOptionsError(`${stray} belongs in the context, which is the argument after the options.`);
  return options;
}

/** Refuses anything but an array or a typed array. */
export function checkNumbers(numbers: ArrayLike<number>, name: string): void {
  if (typeof numbers === "object" && Number.isInteger(numbers?.length)) return;
  throw new BadInputError(`the ${name} must be an array of numbers.`);
}

/** The number of letters in the context's alphabet. */
export function alphabetSizeOf({ alphabetSize = 256 }: CodecContext): number {
  checkInteger("the alphabet size", alphabetSize, 1, 256);
  return alphabetSize;
}

/** Refuses anything but bytes below `alphabetSize`. */
export function checkLetters(input: Uint8Array, alphabetSize: number): void {
  assertBytes(input);
  const position = alphabetSize < 256 ? input.findIndex((letter) => letter >= alphabetSize) : -1;
  if (position < 0) return;
  throw new BadInputError(
    `byte ${formatCount(position)} is ${input[position]}, outside the alphabet of ${alphabetSize} letters.`,
  );
}
