import type { RandomAccess } from "./index-reader.js";

const STEP = 262_144;

/** Where the zeros at the end of a file start: at its size, if there are none. */
export async function startOfLastZeros(file: RandomAccess): Promise<number> {
  for (let end = file.size; end > 0; end -= STEP) {
    const start = Math.max(0, end - STEP);
    const last = (await file.read(start, end - start)).findLastIndex((byte) => byte !== 0);
    if (last >= 0) return start + last + 1;
  }
  return 0;
}
