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
   * Adds a block, and forgets the stretches that end by `horizon`. Unless the block `lasts` where it is, a copy of it
   * is kept, if possible in the memory of a forgotten one, since touching fresh memory is slow.
   */
  advance(start: number, block: Uint8Array, horizon: number, lasts: boolean): void {
    const next = this.#indexAfter(horizon);
    const forgotten = next > this.#first ? this.#stretches[next - 1] : undefined;
    this.#stretches.fill({ start: 0, data: new Uint8Array(0) }, this.#first, next);
    this.#first = next;
    if (2 * next > this.#stretches.length) this.#first -= this.#stretches.splice(0, next).length;

    // What lies before 0 is the caller's memory.
    const reuses = !lasts && forgotten && forgotten.start >= 0 && forgotten.data.length === block.length;
    if (reuses) forgotten.data.set(block);
    this.add(start, reuses ? forgotten.data : lasts ? block : new Uint8Array(block));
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
