import { type EntropyEstimate, EntropyTally } from "./counts.js";

const CARRY = 65_536;

/** Counts every three bytes in a row of a stream, in 32 MiB, which gives its entropies of orders 0 to 2. */
export class TrigramCounts {
  readonly #low = new Uint16Array(2 ** 24);
  /** What has overflowed from the 16-bit counts. */
  readonly #high = new Map<number, number>();
  /** The first two bytes, which end no trigram. */
  readonly #head: number[] = [];
  #recent = 0;
  #length = 0;

  update(chunk: Uint8Array): void {
    const low = this.#low;
    let recent = this.#recent;
    let index = 0;
    for (; index < chunk.length && this.#head.length < 2; index++) {
      this.#head.push(chunk[index]);
      recent = (recent << 8) | chunk[index];
    }
    for (; index < chunk.length; index++) {
      recent = ((recent << 8) | chunk[index]) & 0xffffff;
      if (++low[recent] === CARRY) this.#high.set(recent, (this.#high.get(recent) ?? 0) + CARRY);
    }
    this.#recent = recent;
    this.#length += chunk.length;
  }

  entropies(): EntropyEstimate[] {
    const [bytes, pairs, row] = [new Float64Array(256), new Float64Array(65_536), new Float64Array(256)];
    const tallies = [new EntropyTally(), new EntropyTally(), new EntropyTally()];
    const overflowed = new Set([...this.#high.keys()].map((trigram) => trigram >> 8));
    for (let context = 0; context < 65_536; context++) {
      row.set(this.#low.subarray(context << 8, (context + 1) << 8));
      if (overflowed.has(context)) {
        for (let byte = 0; byte < 256; byte++) row[byte] += this.#high.get((context << 8) | byte) ?? 0;
      }
      for (let byte = 0; byte < 256; byte++) {
        if (row[byte] === 0) continue;
        tallies[2].addLetter(row[byte]);
        pairs[((context & 255) << 8) | byte] += row[byte];
      }
      tallies[2].endContext();
    }
    const [first, second] = this.#head;
    if (first !== undefined) bytes[first]++;
    if (second !== undefined) pairs[(first << 8) | second]++;
    for (const [pair, count] of pairs.entries()) {
      tallies[1].addLetter(count);
      bytes[pair & 255] += count;
      if ((pair & 255) === 255) tallies[1].endContext();
    }
    for (const count of bytes) tallies[0].addLetter(count);
    return tallies.map((tally, order) => tally.finish(order, this.#length));
  }
}
