import { BadOptionsError, ByteQueue } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { NO_ENVELOPE } from "../frame/no-envelope.js";
import { createSegmentEncoder } from "./coded/segment-writer.js";
import { createStripeEncoder } from "./storage/stripe-writer.js";
import { UNIT_NUMBERS, type UnitEncoder } from "./unit.js";

/** Takes the pieces of one frame, and gives those of the file. */
export interface Wrapper {
  /** Whether it is done with the pieces once it has wrapped them, and gives out none of their memory. */
  readonly copies: boolean;
  wrap(pieces: readonly Uint8Array[]): Iterable<Uint8Array>;
  finish(): Iterable<Uint8Array>;
}

class EnvelopeWriter implements Wrapper {
  readonly copies = true;
  readonly #encoder: UnitEncoder;
  readonly #queue: ByteQueue;
  #count = 0;

  constructor(encoder: UnitEncoder) {
    this.#encoder = encoder;
    this.#queue = new ByteQueue(2 * encoder.size);
  }

  *wrap(pieces: readonly Uint8Array[]): Generator<Uint8Array> {
    const { size } = this.#encoder;
    for (const piece of pieces) {
      for (let start = 0; start < piece.length; ) {
        const part = piece.subarray(start, start + 2 * size - this.#queue.length);
        this.#queue.push(part);
        start += part.length;
        // A unit goes out only with a whole one behind it. A short last unit would be the weak spot.
        if (this.#queue.length === 2 * size) yield* this.#encode(size, false);
      }
    }
  }

  *finish(): Generator<Uint8Array> {
    yield* this.#encode(this.#queue.length, true);
  }

  #encode(size: number, last: boolean): Iterable<Uint8Array> {
    return this.#encoder.encode(this.#queue.take(size), this.#count++ % UNIT_NUMBERS, last);
  }
}

/** The envelope that `protect` or a pipeline's channel codes ask for, or none. */
export function createWrapper(
  channel: Pipeline,
  protect: number | undefined,
  verify: boolean | undefined,
): Wrapper {
  if (protect === undefined) {
    if (channel.stages.length > 0) return new EnvelopeWriter(createSegmentEncoder(channel, verify));
    return NO_ENVELOPE;
  }
  if (!Number.isInteger(protect) || protect < 1 || protect > 100) {
    throw new BadOptionsError(`protect must be a whole percentage from 1 to 100, not ${String(protect)}.`);
  }
  if (channel.stages.length > 0) {
    throw new BadOptionsError(
      `use either --protect (protect) or the channel code ${channel.stages[0].id}, not both.`,
    );
  }
  return new EnvelopeWriter(createStripeEncoder(protect));
}
