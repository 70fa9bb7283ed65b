import { COMMON, EXTRA_LENGTH, entrySize, FUNCTION, HANDLERS, SIZE } from "./find-unwind-tables.js";
import type { Region } from "./regions.js";

const FUNCTION_ALIGNMENT = 16;
/** A function this far from the last is in another part of the program, such as that for rarely run code. */
const FAR = 4096;

function swap(value: number, one: number, other: number): number {
  return value === one ? other : value === other ? one : value;
}

/** Writes each distance in an unwind table as the error of a prediction. */
export function rewriteUnwind(source: DataView, target: DataView, region: Region, undo: boolean): void {
  const { start, end, origin } = region;
  const original = undo ? target : source;
  /** Adds to a field, or takes that away again, and returns the sum. */
  const add = (field: number, amount: number): number => {
    const value = source.getInt32(field, true);
    target.setInt32(field, undo ? value - amount : value + amount, true);
    return undo ? value : (value + amount) | 0;
  };
  // Where the last function ended, and the last before a far move: exactly, and after padding.
  let [exact, padded, formerExact, formerPadded] = [0, 0, 0, 0];
  let handlers = 0;
  for (let entry = start, size = 0; ; entry += size) {
    size = entrySize(source, entry, end);
    if (size === 0) return;
    const address = origin + entry - start;
    add(entry + COMMON, -address);
    // A common entry has 0 there, and describes no function.
    if (original.getInt32(entry + COMMON) === 0) continue;

    // The other three places take the numbers 1 to 3. Swaps keep that reversible.
    const others = [exact, formerPadded, formerExact].map((place) => (place - padded) | 0);
    let error = (source.getInt32(entry + FUNCTION, true) + (undo ? 0 : address - padded)) | 0;
    for (let step = 0; step < others.length; step++) {
      const index = undo ? others.length - 1 - step : step;
      if (others[index] !== 0) error = swap(error, others[index], index + 1);
    }
    target.setInt32(entry + FUNCTION, undo ? error - address + padded : error, true);

    const begin = original.getInt32(entry + FUNCTION, true) + address;
    const length = source.getInt32(entry + SIZE, true);
    if (Math.abs((begin - padded) | 0) >= FAR) [formerExact, formerPadded] = [exact, padded];
    exact = (begin + length) | 0;
    padded = (begin + ((length + FUNCTION_ALIGNMENT - 1) & -FUNCTION_ALIGNMENT)) | 0;
    if (size >= HANDLERS + 4 && source.getUint8(entry + EXTRA_LENGTH) === 4)
      handlers = (handlers + add(entry + HANDLERS, address - handlers)) | 0;
  }
}
