import { releaseBytes } from "@bitloom/core";

/**
 * How a history holds a block. It copies one that will change, and shares one that stays as it is until the frame
 * ends. One that it owns is freed when it is forgotten.
 */
export type Holding = "copies" | "shares" | "owns";

/** Bytes of a frame's data, and their offset in it. Those of the file that a patch starts from come before 0. */
export interface Stretch {
  readonly start: number;
  readonly data: Uint8Array;
}

/** The earlier data that a block may copy from. It has gaps where data was lost, skipped or flushed. */
export class History {
  readonly #stretches: Stretch[] = [];
  /** The stretches before this one are forgotten. They are dropped in batches, which keeps that linear. */
  #first = 0;

  /** How many stretches it holds. */
  get count(): number {
    return this.#stretches.length - this.#first;
  }

  /** Keeps `data` itself, which must come after all that is here. */
  add(start: number, data: Uint8Array): void {
    if (data.length > 0) this.#stretches.push({ start, data });
  }

  /**
   * Adds a block, and forgets the stretches that end by `horizon`. A copy is made in the memory of a forgotten one if
   * it can be, since touching fresh memory is slow. Returns the bytes that it holds.
   */
  advance(start: number, block: Uint8Array, horizon: number, holding: Holding): Uint8Array {
    const next = this.#indexAfter(horizon);
    // What lies before 0 is the caller's memory.
    const forgotten = this.#stretches.slice(this.#first, next).filter((stretch) => stretch.start >= 0);
    this.#stretches.fill({ start: 0, data: new Uint8Array(0) }, this.#first, next);
    this.#first = next;
    if (2 * next > this.#stretches.length) this.#first -= this.#stretches.splice(0, next).length;

    let kept = block;
    if (holding === "owns") for (const { data } of forgotten) releaseBytes(data);
    if (holding === "copies") {
      kept = forgotten.find(({ data }) => data.length === block.length)?.data ?? new Uint8Array(block.length);
      kept.set(block);
    }
    this.add(start, kept);
    return kept;
  }

  /** The stretch that holds `position`, or else the next. */
  from(position: number): Stretch | undefined {
    return this.#stretches[this.#indexAfter(position)];
  }

  #indexAfter(position: number): number {
    let low = this.#first;
    let high = this.#stretches.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const { start, data } = this.#stretches[middle];
      if (start + data.length > position) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
