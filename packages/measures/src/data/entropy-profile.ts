import { sum } from "../distribution.js";
import { countBytes, informationOfCounts } from "./counts.js";

/** A stretch of the data, with its entropy of order 0 in bits a byte. */
export interface ProfileWindow {
  readonly start: number;
  readonly bytes: number;
  readonly entropy: number;
}

const MAX_WINDOWS = 64;
const FIRST_WINDOW_SIZE = 1024;

/** Counts the bytes in each window of a stream. The windows double in size as it grows. */
export class EntropyProfile {
  #windows: Float64Array[] = [];
  #size = FIRST_WINDOW_SIZE;
  #position = 0;

  update(chunk: Uint8Array): void {
    for (let offset = 0; offset < chunk.length; ) {
      if (this.#position === MAX_WINDOWS * this.#size) this.#merge();
      const filled = this.#position % this.#size;
      if (filled === 0) this.#windows.push(new Float64Array(256));
      const part = chunk.subarray(offset, offset + this.#size - filled);
      countBytes(part, this.#windows[this.#windows.length - 1]);
      offset += part.length;
      this.#position += part.length;
    }
  }

  /** How often each byte has occurred in all. */
  counts(): number[] {
    return Array.from({ length: 256 }, (_, byte) => sum(this.#windows.map((counts) => counts[byte])));
  }

  windows(): ProfileWindow[] {
    // A short last window would show a dip that is not in the data, so it joins the one before.
    const short = this.#windows.length > 1 && sum(this.#windows[this.#windows.length - 1]) < this.#size / 2;
    const windows = short
      ? [...this.#windows.slice(0, -2), this.#joined(this.#windows.length - 2)]
      : this.#windows;
    return windows.map((counts, index) => {
      const bytes = sum(counts);
      return { start: index * this.#size, bytes, entropy: informationOfCounts(counts) / bytes };
    });
  }

  #joined(index: number): Float64Array {
    return this.#windows[index].map((count, byte) => count + this.#windows[index + 1][byte]);
  }

  #merge(): void {
    this.#windows = Array.from({ length: MAX_WINDOWS / 2 }, (_, index) => this.#joined(2 * index));
    this.#size *= 2;
  }
}
