import type { CodecContext, PhraseEvent } from "@bitloom/core";

/** One phrase of a parse. The textbook methods also give the `word` that codes it. */
export type Phrase = PhraseEvent & Required<Pick<PhraseEvent, "position" | "length">>;

/**
 * The phrases into which a Lempel-Ziv encoder splits its input.
 *
 * @example phrasesOf(encodeLz78, new TextEncoder().encode("abab")).map(({ length }) => length) // [1, 1, 2]
 */
export function phrasesOf<Options>(
  encode: (input: Uint8Array, options: Options | undefined, context: CodecContext) => Uint8Array,
  input: Uint8Array,
  options?: Options,
  { alphabetSize }: Pick<CodecContext, "alphabetSize"> = {},
): Phrase[] {
  const phrases: Phrase[] = [];
  encode(input, options, {
    alphabetSize,
    trace: (step) => step.kind === "phrase" && phrases.push(step as Phrase),
  });
  return phrases;
}
