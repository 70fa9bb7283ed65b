import { BadInputError, isBytes } from "@bitloom/core";

/** Chunks of bytes, from a Node stream, a `ReadableStream`, a generator or an array. */
export type ChunkSource = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Refuses what cannot give chunks. The chunks themselves are checked as they come. */
export function assertSource(source: unknown): asserts source is ChunkSource {
  const isIterable =
    typeof source === "object" &&
    source !== null &&
    (Symbol.asyncIterator in source || Symbol.iterator in source);
  if (isIterable && !isBytes(source)) return;
  throw new BadInputError(
    "the source must be a stream or an iterable of Uint8Array chunks, such as [bytes] or blob.stream().",
  );
}
