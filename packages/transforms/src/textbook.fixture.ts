export const PROVERB = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";

/** A word as the places of its letters in an alphabet. */
export function spell(word: string, alphabet: string): Uint8Array {
  return Uint8Array.from(word, (letter) => alphabet.indexOf(letter));
}
