import { BYTES } from "./arrays";
import { sortSuffixes } from "./induced-sort";
import { POSITIONS } from "./induction";

export { limitWork } from "./induced-sort";
export { linkRows, walkChains, walkPieces } from "./inverse";
export { transform } from "./rotations";

export function suffixArray(text: usize, length: i32, work: usize, order: usize): bool {
  return sortSuffixes<u8>(text, length, BYTES, work, order, POSITIONS);
}
