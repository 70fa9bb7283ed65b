// Groups the chunks of a text by the frequencies of their bytes: k-means, with cross-entropy as the distance.

export const CHUNK = 2048;
export const MAX_PARTS = 16;
const CHUNKS_PER_PART = 6;
/** The parts are learned from at most this many chunks, in this many rounds. */
const SAMPLES = 512;
const ROUNDS = 3;
/** A chunk stays in the last one's part unless another saves this many bits a byte. */
const STICKINESS = 0.2;
/** Two parts are joined if their symmetric divergence is under this many bits: they would learn from each other. */
const LEAST_DIVERGENCE = 0.5;
const PRIOR = 0.1;

/** A part's count of each byte, and the bits that each then costs. */
class Part {
  readonly counts: Float64Array = new Float64Array(256);
  readonly bits: Float64Array = new Float64Array(256);

  add(counts: ArrayLike<number>): void {
    for (let byte = 0; byte < 256; byte++) this.counts[byte] += counts[byte];
  }

  /** Sets the costs from the counts, and returns whether there were any. */
  learn(): boolean {
    const total = this.counts.reduce((sum, count) => sum + count);
    for (let byte = 0; byte < 256; byte++)
      this.bits[byte] = Math.log2((total + 256 * PRIOR) / (this.counts[byte] + PRIOR));
    return total > 0;
  }

  /** Keeps two sums, so that each addition need not wait for the one before. */
  costOf(counts: Uint16Array): number {
    const { bits } = this;
    let low = 0;
    let high = 0;
    for (let byte = 0; byte < 128; byte += 2) {
      low += counts[byte] * bits[byte] + counts[byte + 1] * bits[byte + 1];
      high += counts[byte + 128] * bits[byte + 128] + counts[byte + 129] * bits[byte + 129];
    }
    return low + high;
  }

  divergence({ bits }: Part): number {
    return this.bits.reduce((sum, own, byte) => sum + (2 ** -own - 2 ** -bits[byte]) * (bits[byte] - own), 0);
  }
}

function countBytes(text: Uint8Array, chunk: number, counts: Uint16Array): Uint16Array {
  counts.fill(0);
  const end = Math.min((chunk + 1) * CHUNK, text.length);
  for (let index = chunk * CHUNK; index < end; index++) counts[text[index]]++;
  return counts;
}

function cheapestPart(parts: readonly Part[], counts: Uint16Array, last: number): number {
  let best = 0;
  for (let index = 0, least = Number.POSITIVE_INFINITY; index < parts.length; index++) {
    const cost = parts[index].costOf(counts) - (index === last ? STICKINESS * CHUNK : 0);
    if (cost >= least) continue;
    best = index;
    least = cost;
  }
  return best;
}

function joinAlike(parts: readonly Part[]): Part[] {
  const kept: Part[] = [];
  for (const part of parts) {
    const like = kept.find((other) => other.divergence(part) < LEAST_DIVERGENCE);
    like?.add(part.counts);
    if (!like?.learn()) kept.push(part);
  }
  return kept;
}

/** The number of each chunk's part. */
export function clusterChunks(text: Uint8Array): Uint8Array {
  const labels = new Uint8Array(Math.ceil(text.length / CHUNK));
  const wanted = Math.min(Math.floor(labels.length / CHUNKS_PER_PART), MAX_PARTS);
  if (wanted < 2) return labels;
  const length = Math.min(labels.length, SAMPLES);
  const samples = Array.from({ length }, (_, index) =>
    countBytes(text, Math.floor((index * labels.length) / length), new Uint16Array(256)),
  );

  // The first parts are equal stretches of the text.
  let parts: Part[] = [];
  for (let round = 0, last = 0; round < ROUNDS; round++) {
    const next = Array.from({ length: wanted }, () => new Part());
    for (const [index, counts] of samples.entries()) {
      last = round === 0 ? Math.floor((index * wanted) / length) : cheapestPart(parts, counts, last);
      next[last].add(counts);
    }
    parts = next.filter((part) => part.learn());
  }
  parts = joinAlike(parts);

  const counts = new Uint16Array(256);
  for (let chunk = 0, last = 0; chunk < labels.length; chunk++) {
    last = cheapestPart(parts, countBytes(text, chunk, counts), last);
    labels[chunk] = last;
  }
  return labels;
}
