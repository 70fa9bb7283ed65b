// A stack that starts empty behaves like the top of a full one, where the letters not yet seen lie
// underneath in ascending order. So the escape form is a rewriting of the ordinary depths.

import { CorruptDataError, formatCount, TruncatedDataError } from "@bitloom/core";

/** No depth has this value until all 256 letters have been seen, and then no escape is needed. */
export const ESCAPE = 255;

/** Writes an escape and the letter in place of the depth of each new letter. */
export function addEscapes(depths: Uint8Array, letters: Uint8Array): Uint8Array {
  const output = new Uint8Array(depths.length + 256);
  let seen = 0;
  for (let index = 0; index < depths.length; index++) {
    if (depths[index] < seen) output[index + seen] = depths[index];
    else {
      output[index + seen++] = ESCAPE;
      output[index + seen] = letters[index];
    }
  }
  return output.slice(0, depths.length + seen);
}

/** Reverses `addEscapes`. */
export function removeEscapes(input: Uint8Array, alphabetSize: number): Uint8Array {
  const depths = new Uint8Array(input.length);
  const unseen = Array.from({ length: alphabetSize }, (_, letter) => letter);
  let seen = 0;
  for (let index = 0; index < input.length; index++) {
    if (input[index] < seen) {
      depths[index - seen] = input[index];
      continue;
    }
    if (input[index] !== ESCAPE) {
      throw new CorruptDataError(
        `byte ${formatCount(index)} asks for depth ${input[index]} in a stack of ${seen} letters.`,
      );
    }
    if (index + 1 === input.length) throw new TruncatedDataError("the data ends after an escape.");
    const place = unseen.indexOf(input[index + 1]);
    if (place < 0) throw new CorruptDataError(`the escape at byte ${formatCount(index)} has no new letter.`);
    unseen.splice(place, 1);
    depths[index++ - seen] = seen++ + place;
  }
  return depths.slice(0, input.length - seen);
}
