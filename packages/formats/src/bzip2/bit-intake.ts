import { BitReader } from "@bitloom/bitio";
import type { CorruptDataError } from "@bitloom/core";
import { cutShort, damaged } from "../framing.js";
import type { Intake, Waiting } from "../intake.js";

/** Reads one bzip2 stream's bits as they arrive. */
export class BitIntake {
  readonly #intake: Intake;
  /** Over the bytes that have arrived. `need` may replace it. */
  reader: BitReader;

  constructor(intake: Intake) {
    this.#intake = intake;
    this.reader = new BitReader(intake.bytes);
  }

  /** Waits until the reader has `count` more bits. It is an error if the input ends first. */
  *need(count: number): Waiting {
    if (this.reader.remaining >= count) return;
    const used = this.reader.position % 8;
    this.#intake.take(Math.floor(this.reader.position / 8));
    if (!(yield* this.#intake.has(Math.ceil((used + count) / 8)))) throw cutShort("bzip2", this.#intake);
    this.reader = new BitReader(this.#intake.bytes);
    this.reader.skip(used);
  }

  *read(count: number): Waiting<number> {
    yield* this.need(count);
    return this.reader.readBits(count);
  }

  /** The error for a fault in what has just been read. */
  damaged(reason: string): CorruptDataError {
    return damaged("bzip2", this.#intake.position + Math.ceil(this.reader.position / 8), reason);
  }

  /** Drops the rest of the last byte, and gives what follows back to the intake. */
  close(): void {
    this.#intake.take(Math.ceil(this.reader.position / 8));
  }
}
