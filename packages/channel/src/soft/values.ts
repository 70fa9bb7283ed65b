/** Sums of soft values must stay finite, since infinities of both signs would make NaN. */
export const SUREST: number = 1e20;

/** Undoes rate matching: adds each value to that of the position which it is a copy of. */
export function gatherCopies(
  soft: Float32Array,
  positions: ArrayLike<number>,
  sums: Float32Array,
): Float32Array {
  for (let index = 0; index < soft.length; index++) {
    const value = soft[index];
    sums[positions[index]] += Math.abs(value) > SUREST ? Math.sign(value) * SUREST : value;
  }
  return sums;
}

const SAMPLE_SIZE = 31;

/** The median size in a sample of the values that are neither erased nor certain. */
export function typicalSize(soft: Float32Array): number {
  const gap = Math.ceil(soft.length / SAMPLE_SIZE);
  const sorted: number[] = [];
  for (let index = 0; index < soft.length; index++) {
    const size = Math.abs(soft[index]);
    if (!(size > 0 && size < Number.POSITIVE_INFINITY)) continue;
    let place = sorted.length;
    for (; place > 0 && sorted[place - 1] > size; place--) sorted[place] = sorted[place - 1];
    sorted[place] = size;
    index += gap - 1;
  }
  return sorted[sorted.length >> 1] ?? 1;
}
