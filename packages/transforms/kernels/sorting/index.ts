import { sortSuffixes } from "./induced-sort";

export { restore, transform } from "./rotations";

export function suffixArray(text: usize, length: i32, order: usize, scratch: usize): void {
  sortSuffixes<u8>(text, order, length, 256, 0, scratch);
}
