import { type BigIntStats, fstatSync, readSync } from "node:fs";
import { formatCount } from "@bitloom/core";
import { warn } from "../failure.js";

const SAMPLE_SIZE = 4096;
/** An append sets a file's time a moment before its size. */
const APPEND_DELAY_MS = 50;

export function hasChanged(before: BigIntStats, now: BigIntStats | undefined): boolean {
  return now?.ino !== before.ino || now.size !== before.size || now.mtimeNs !== before.mtimeNs;
}

/**
 * Notices that a regular file changes while it is read. It may grow, as a log does, since what was read is then still
 * the start of the file. After any other change, what was read may never have been in it at one time.
 */
export class ChangeWatch {
  readonly #name: string;
  readonly #descriptor: number;
  readonly #opened: BigIntStats;
  readonly #sample: Buffer;
  #largest: bigint;

  constructor(name: string, descriptor: number, opened: BigIntStats) {
    this.#name = name;
    this.#descriptor = descriptor;
    this.#opened = opened;
    this.#largest = opened.size;
    this.#sample = this.#readSample();
  }

  /** Throws if the file has shrunk. The bytes read cannot tell: a file in /sys has fewer than its size. */
  checkSize(): BigIntStats {
    const now = fstatSync(this.#descriptor, { bigint: true });
    if (now.size < this.#largest) {
      const [before, after] = [this.#largest, now.size].map((size) => formatCount(Number(size)));
      throw new Error(`it shrank while it was being read, from ${before} to ${after} bytes.`);
    }
    this.#largest = now.size;
    return now;
  }

  /** Judges the file once its end has been read. */
  async finish(): Promise<void> {
    const opened = this.#opened;
    let now = this.checkSize();
    if (now.size === 0n || !hasChanged(opened, now)) return;
    if (now.size === opened.size) {
      await new Promise((resolve) => setTimeout(resolve, APPEND_DELAY_MS));
      now = this.checkSize();
    }
    if (now.size === opened.size || !this.#readSample().equals(this.#sample))
      throw new Error(
        "it changed while it was being read. Try again, or pipe it in with cat to take it as it comes.",
      );
    warn(`${this.#name}: it grew while it was being read. What was added last may be left out.`);
  }

  /** The start and the end of what the file first held. They tell growth from a cut that has been filled again. */
  #readSample(): Buffer {
    const size = Number(this.#opened.size);
    const length = Math.min(size, SAMPLE_SIZE);
    const sample = Buffer.alloc(2 * length);
    try {
      readSync(this.#descriptor, sample, 0, length, 0);
      readSync(this.#descriptor, sample, length, length, size - length);
    } catch {
      // If the file cannot be read at all, the read that matters will say why.
    }
    return sample;
  }
}
