import { assertBytes, BadInputError, type CodecContext, checkInteger, formatCount } from "@bitloom/core";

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
