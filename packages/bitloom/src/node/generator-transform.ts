import { addAbortSignal, Transform, type TransformCallback } from "node:stream";
import { types } from "node:util";
import { type ChunkTransform, FLUSH } from "@bitloom/core";
import { binaryToBytes } from "../input.js";

/** A Node stream of bytes that can be flushed, as those of `node:zlib` can. */
export interface FlushableTransform extends Transform {
  /** Gives out all that has been written so far, and then calls back. */
  flush(callback?: (error?: Error | null) => void): void;
}

/** Written to a stream, this very buffer stands for a flush, which thus keeps its place among the chunks. */
const FLUSH_MARK: Buffer = Buffer.alloc(0);

/** Node refuses an `ArrayBuffer`, and would throw a bare `TypeError` for a detached array. */
function acceptable(chunk: unknown): unknown {
  const isBinary = (types.isAnyArrayBuffer(chunk) || ArrayBuffer.isView(chunk)) && chunk !== FLUSH_MARK;
  return isBinary ? binaryToBytes(chunk) : chunk;
}

/** Runs a generator as a Node stream. The generator runs only while the reader wants more. */
export class GeneratorTransform extends Transform implements FlushableTransform {
  readonly #output: AsyncIterable<Uint8Array>;
  /** What was written, and has not been used up. No chunk means the end. */
  #offer: { readonly chunk?: Uint8Array; readonly done: TransformCallback } | undefined;
  #onOffer: (() => void) | undefined;
  #onDemand: (() => void) | undefined;

  constructor(transform: ChunkTransform, signal: AbortSignal | undefined) {
    super();
    this.#output = transform(this.#chunks());
    if (signal) addAbortSignal(signal, this);
    this.#pump().catch((error: Error) => this.destroy(error));
  }

  flush(callback?: (error?: Error | null) => void): void {
    if (!this.writableEnded) this.write(FLUSH_MARK, callback);
    else if (callback && this.writableFinished) process.nextTick(callback);
    else if (callback) this.once("finish", callback);
  }

  override write(chunk: unknown, ...rest: unknown[]): boolean {
    return Reflect.apply(super.write, this, [acceptable(chunk), ...rest]);
  }

  override end(chunk?: unknown, ...rest: unknown[]): this {
    return Reflect.apply(super.end, this, [acceptable(chunk), ...rest]);
  }

  override _transform(chunk: Buffer, _encoding: BufferEncoding, done: TransformCallback): void {
    this.#offer = { chunk: chunk === FLUSH_MARK ? FLUSH : chunk, done };
    this.#onOffer?.();
  }

  override _flush(done: TransformCallback): void {
    this.#offer = { done };
    this.#onOffer?.();
  }

  override _read(size: number): void {
    this.#onDemand?.();
    super._read(size);
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    const offer = this.#offer;
    this.#offer = undefined;
    this.#onOffer?.();
    this.#onDemand?.();
    done(error);
    // Whoever waits for a write or a flush must hear that it failed.
    if (offer?.chunk) offer.done(error ?? new Error("the stream was destroyed."));
  }

  async *#chunks(): AsyncGenerator<Uint8Array> {
    for (;;) {
      if (this.destroyed) throw new Error("the stream was destroyed.");
      const offer = this.#offer;
      if (!offer) {
        await new Promise<void>((resolve) => {
          this.#onOffer = resolve;
        });
        continue;
      }
      if (!offer.chunk) return;
      yield offer.chunk;
      if (this.destroyed) continue;
      this.#offer = undefined;
      offer.done();
    }
  }

  async #pump(): Promise<void> {
    for await (const chunk of this.#output) {
      if (this.destroyed) return;
      if (this.push(chunk)) continue;
      await new Promise<void>((resolve) => {
        this.#onDemand = resolve;
      });
    }
    this.#offer?.done();
  }
}
