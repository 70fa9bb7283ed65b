import {
  assertBytes,
  BadOptionsError,
  checkOutputSize,
  concatBytes,
  DEFAULT_MAX_OUTPUT,
  toTransformStream,
} from "@bitloom/core";
import { type Coding, Intake, STARVED } from "./intake.js";
import type { DecodeOptions, StreamOptions } from "./options.js";

/** One direction of one format, with its options bound. */
export type Coder = (intake: Intake) => Coding;

export type ByteStream = TransformStream<Uint8Array, Uint8Array>;

/** Runs a coder on a whole input. */
export function runWhole(coder: Coder, input: Uint8Array): Uint8Array<ArrayBuffer> {
  assertBytes(input);
  const intake = new Intake();
  intake.add(input);
  intake.ended = true;
  return concatBytes([...coder(intake)].filter((chunk) => chunk !== STARVED));
}

/** Runs a coder on a source, each of whose chunks is valid only until the next is asked for. */
export async function* runChunks<Item>(
  coder: (intake: Intake) => Iterable<Item | typeof STARVED>,
  source: AsyncIterable<Uint8Array>,
): AsyncGenerator<Item> {
  const intake = new Intake();
  const chunks = source[Symbol.asyncIterator]();
  for (const item of coder(intake)) {
    if (item !== STARVED) {
      yield item;
      continue;
    }
    intake.release();
    const next = await chunks.next();
    if (next.done) intake.ended = true;
    else intake.add(next.value);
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
  return function* (intake: Intake): Coding {
    let size = 0;
    for (const chunk of decoder(intake)) {
      size += chunk?.length ?? 0;
      checkOutputSize(size, maxOutput);
      yield chunk;
    }
  };
}

export function decodeWhole(
  decoder: Coder,
  input: Uint8Array,
  { maxOutput = DEFAULT_MAX_OUTPUT }: DecodeOptions,
): Uint8Array<ArrayBuffer> {
  return runWhole(limited(decoder, maxOutput), input);
}

export function decodeStream(decoder: Coder, options: DecodeOptions & StreamOptions): ByteStream {
  return runStream(limited(decoder, options.maxOutput ?? Number.POSITIVE_INFINITY), options);
}
