// The four prefix codes of `fast`, as the length of each symbol's word.

/** For literals, runs, the lengths of matches, and distances. */
export const ALPHABET_SIZES: readonly number[] = [256, 64, 128, 88];
export const SYMBOL_COUNT: number = 536;
export const LONGEST_WORD: number = 11;

/** With no dictionary, in hexadecimal. They favour ASCII text, short matches and near ones. */
const DEFAULTS =
  "9bbbbbbbbb7bbbbbbbbbbbbbbbbbbbbb5b5bbaa999aa676755566666666aa9aaa898989998998988998889999999a9a7" +
  "a576657765776655685556777789a9abaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" +
  "bbbbbbbbbbbbbbbb88bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb23344555666666777777777788888888" +
  "888888899999999999999999999999985bb3344455555666666677777777777788888888888888888899999999999999" +
  "999999999999aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaabbbbbbbb839999999996666666666666666666666" +
  "66666666776666666666666666666666aaaaaaaaaaaaaaaaaa999999";

export function defaultWordLengths(): Uint8Array {
  return Uint8Array.from(DEFAULTS, (digit) => Number.parseInt(digit, 16));
}

/** Whether every symbol has a word, and each code is complete. */
export function areCodesComplete(lengths: Uint8Array): boolean {
  let start = 0;
  return ALPHABET_SIZES.every((size) => {
    start += size;
    const code = lengths.subarray(start - size, start);
    const kraftSum = code.reduce((sum, length) => sum + (length > LONGEST_WORD ? 1 : 1 / (1 << length)), 0);
    return kraftSum === 1;
  });
}
