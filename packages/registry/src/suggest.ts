import { closest, distance } from "fastest-levenshtein";

/** ` Did you mean "x"?` if one of the names is near the mistyped word, or else nothing. */
export function didYouMean(word: string, names: readonly string[]): string {
  if (names.length === 0) return "";
  const letters = (text: string): string => [...text].sort().join("");
  const transposed = names.find((name) => letters(name) === letters(word));
  const unqualified = names.find((name) => name.endsWith(`/${word}`));
  const nearest = closest(word, names);
  const isNear = distance(word, nearest) <= Math.max(1, Math.floor(word.length / 3));
  const best = transposed ?? unqualified ?? (isNear ? nearest : undefined);
  return best === undefined ? "" : ` Did you mean "${best}"?`;
}
