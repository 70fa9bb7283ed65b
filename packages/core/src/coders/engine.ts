import type { ByteQueue } from "../byte-queue.js";
import type { Coding } from "./coding.js";

/** The most bytes that go to an engine, or come from it, in one step. */
export const PIECE_SIZE: number = 262_144;

/** Whether more input follows, whether all so far must come out first, or whether this is the last. */
export type Mode = "continue" | "flush" | "finish";

/** What one step did. */
export interface Step {
  /** How many bytes of the input it took. */
  readonly read: number;
  /** The caller's to keep, unless it is from a WebAssembly decoder, which lends it until the next step. */
  readonly output: Uint8Array;
  /** Whether it stopped for want of room, and has more to give. */
  readonly more: boolean;
}

/** An outside library's encoder or decoder, which works in steps of bounded size as zlib does. */
export interface Engine {
  /** Takes at most `PIECE_SIZE` bytes. A decoder throws an `EngineFault` on bad data. */
  step(input: Uint8Array, mode: Mode): Step;
  /** Gives back its memory. */
  close(): void;
}

/** A library's complaint about its input. Whoever knows the format and the position makes a typed error of it. */
export class EngineFault extends Error {
  /** Whether the data is only incomplete. */
  readonly isCut: boolean;

  constructor(reason: string, isCut: boolean = false) {
    super(reason);
    this.isCut = isCut;
  }
}

/**
 * Gives an engine one piece, and yields all that comes of it. Returns how many bytes it took, which is fewer than
 * all only where a decoder met the end of its data.
 */
export function* drive(engine: Engine, piece: Uint8Array, mode: Mode): Generator<Uint8Array, number, void> {
  for (let taken = 0; ; ) {
    const { read, output, more } = engine.step(piece.subarray(taken), mode);
    taken += read;
    if (output.length > 0) yield output;
    if (!more) return taken;
  }
}

/** Feeds a decoder that finds the end of its own data, and leaves what follows that in the queue. */
export function* driveToEnd(engine: Engine, queue: ByteQueue): Coding {
  for (;;) {
    const piece = queue.bytes.subarray(0, PIECE_SIZE);
    const isLast = queue.ended && piece.length === 0;
    const { read, output, more } = engine.step(piece, isLast ? "finish" : "continue");
    queue.take(read);
    if (output.length > 0) yield output;
    if (more) continue;
    if (isLast || read < piece.length) return;
    yield* queue.waitFor(1);
  }
}
