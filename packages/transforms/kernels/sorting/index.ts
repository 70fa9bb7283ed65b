import { sortSuffixes } from "./induced-sort";
import { POSITIONS } from "./induction";

export { limitWork } from "./induced-sort";
// The two scans are exported only so that the compiler leaves them as calls.
export { scanBytes, scanNames } from "./induction";
export { linkRows, walkChains, walkPieces } from "./inverse";
export { transform } from "./rotations";

export function suffixArray(text: usize, length: i32, work: usize, order: usize): bool {
  return sortSuffixes<u8>(text, length, 256, work, order, POSITIONS);
}
