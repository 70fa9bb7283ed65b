import { assertBytes, checkOptions, MAX_BLOCK_SIZE } from "@bitloom/core";
import { checkInteger } from "../parameters.js";
import { logArrangements } from "./combinatorial.js";
import type { EntropyEstimate } from "./counts.js";
import { entropyEstimator } from "./empirical-entropy.js";
import { EntropyProfile, type ProfileWindow } from "./entropy-profile.js";
import { StreamSample } from "./stream-sample.js";
import { TrigramCounts } from "./trigram-counts.js";

/** How far an `Analyzer` looks, and how much it keeps. */
export interface AnalyzerSettings {
  /** The highest order of entropy; 4 if absent. */
  readonly maxOrder?: number;
  /** The most bytes to keep for the orders above 2; 1 MiB if absent. */
  readonly sampleSize?: number;
}

/** What an `Analyzer` found in a stream. */
export interface Analysis {
  readonly bytes: number;
  /** By order. Orders 0 to 2 are of all the data, and the others of the sample. */
  readonly entropies: readonly EntropyEstimate[];
  /** Of all the data, in bits. */
  readonly combinatorialComplexity: number;
  /** Up to 64 windows that cover the data. */
  readonly profile: readonly ProfileWindow[];
  /** All the data if it fits, or else 17 to 32 evenly spread pieces of it, for measures that need it at hand. */
  readonly sample: Uint8Array;
}

/** Measures a stream of any length in bounded memory. How it is cut into chunks makes no difference. */
export class Analyzer {
  readonly #maxOrder: number;
  readonly #sample: StreamSample;
  readonly #profile = new EntropyProfile();
  /** Made only once the stream outgrows the sample. */
  #trigrams: TrigramCounts | undefined;
  #bytes = 0;

  constructor(settings: AnalyzerSettings = {}) {
    checkOptions(settings, ["maxOrder", "sampleSize"]);
    const { maxOrder = 4, sampleSize = 1_048_576 } = settings;
    checkInteger(maxOrder, "the highest order", 0, 64);
    checkInteger(sampleSize, "the sample's size", 1024, MAX_BLOCK_SIZE);
    this.#maxOrder = maxOrder;
    this.#sample = new StreamSample(sampleSize);
  }

  /** Takes the next bytes of the stream. They are not kept, but for the sample. */
  update(chunk: Uint8Array): this {
    assertBytes(chunk);
    this.#bytes += chunk.length;
    if (!this.#trigrams && this.#bytes > this.#sample.capacity) {
      this.#trigrams = new TrigramCounts();
      this.#trigrams.update(this.#sample.bytes);
    }
    this.#trigrams?.update(chunk);
    this.#sample.update(chunk);
    this.#profile.update(chunk);
    return this;
  }

  /** The measures of what has been given so far. */
  result(): Analysis {
    const sample = this.#sample.bytes.slice();
    const entropies = this.#trigrams?.entropies().slice(0, this.#maxOrder + 1) ?? [];
    if (entropies.length <= this.#maxOrder) {
      const estimate = entropyEstimator(sample);
      while (entropies.length <= this.#maxOrder) entropies.push(estimate(entropies.length));
    }
    return {
      bytes: this.#bytes,
      entropies,
      combinatorialComplexity: logArrangements(this.#profile.counts()),
      profile: this.#profile.windows(),
      sample,
    };
  }
}
