import { ByteQueue } from "../byte-queue.js";
import { concatBytes } from "../bytes.js";
import { checkOptions } from "../checks.js";
import { BadOptionsError } from "../errors.js";
import { checkOutputSize, DEFAULT_MAX_OUTPUT } from "../limits.js";
import { toTransformStream } from "../stream.js";
import { type Coding, STARVED } from "./coding.js";
import { PIECE_SIZE } from "./engine.js";
import type { DecodeOptions, StreamOptions } from "./options.js";

/** One direction of one format, with its options bound. */
export type Coder = (queue: ByteQueue) => Coding;

export type ByteStream = TransformStream<Uint8Array, Uint8Array>;

/** Runs a coder on a whole input. */
export function runWhole(coder: Coder, input: Uint8Array): Uint8Array<ArrayBuffer> {
  return concatBytes([...coder(ByteQueue.over(input))].filter((chunk) => chunk !== STARVED));
}

/** Cuts large chunks, so that the queue, which copies them, stays small. */
async function* inPieces(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  for await (const chunk of source) {
    for (let start = 0; start < chunk.length; start += PIECE_SIZE)
      yield chunk.subarray(start, start + PIECE_SIZE);
  }
}

/** Runs a coder on a source, each of whose chunks is valid only until the next is asked for. */
export async function* runChunks<Item>(
  coder: (queue: ByteQueue) => Iterable<Item | typeof STARVED>,
  source: AsyncIterable<Uint8Array>,
): AsyncGenerator<Item> {
  const queue = new ByteQueue();
  const chunks = inPieces(source);
  for (const item of coder(queue)) {
    if (item !== STARVED) {
      yield item;
      continue;
    }
    const next = await chunks.next();
    if (next.done) queue.ended = true;
    else queue.push(next.value);
  }
}

export function runStream(coder: Coder, { signal }: StreamOptions): ByteStream {
  return toTransformStream((source) => runChunks(coder, source), signal);
}

/** A decoder makes chunks of bounded size, so checking each as it comes bounds the memory too. */
function limited(decoder: Coder, maxOutput: number): Coder {
  if (typeof maxOutput !== "number" || !(maxOutput >= 0)) {
    throw new BadOptionsError(`maxOutput must be a number of bytes, not ${String(maxOutput)}.`);
  }
  return function* (queue: ByteQueue): Coding {
    let size = 0;
    for (const chunk of decoder(queue)) {
      size += chunk?.length ?? 0;
      checkOutputSize(size, maxOutput);
      yield chunk;
    }
  };
}

export function decodeWhole(
  decoder: Coder,
  input: Uint8Array,
  options: DecodeOptions,
): Uint8Array<ArrayBuffer> {
  const { maxOutput = DEFAULT_MAX_OUTPUT } = checkOptions(options);
  const chunks = [...limited(decoder, maxOutput)(ByteQueue.over(input))].filter((chunk) => chunk !== STARVED);
  // A lone chunk with a buffer of its own needs no copy.
  const isWhole = chunks.length === 1 && chunks[0].length === chunks[0].buffer.byteLength;
  return isWhole ? (chunks[0] as Uint8Array<ArrayBuffer>) : concatBytes(chunks);
}

export function decodeStream(decoder: Coder, options: DecodeOptions & StreamOptions): ByteStream {
  return runStream(limited(decoder, checkOptions(options).maxOutput ?? Number.POSITIVE_INFINITY), options);
}

/** `decodeStream` for a caller that has the source already. */
export function decodeChunks(
  decoder: Coder,
  source: AsyncIterable<Uint8Array>,
  { maxOutput = Number.POSITIVE_INFINITY }: DecodeOptions,
): AsyncGenerator<Uint8Array> {
  return runChunks(limited(decoder, maxOutput), source);
}
