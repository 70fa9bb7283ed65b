import { assertBytes, concatBytes, DEFAULT_MAX_OUTPUT } from "@bitloom/core";
import { BlockDecoder, type Finding } from "./block-decoder.js";
import { ByteQueue } from "./byte-queue.js";
import type { ChunkSource } from "./encode.js";
import { type BlockSource, FrameReader } from "./frame/reader.js";
import { SalvageReader } from "./frame/salvage-reader.js";
import type { DecodeSettings, StreamSettings } from "./settings.js";

function createReader(queue: ByteQueue, { salvage }: DecodeSettings): BlockSource {
  return salvage ? new SalvageReader(queue) : new FrameReader(queue);
}

/** Restores the bytes of a .blm file, or of several joined end to end. */
export function decodeFile(input: Uint8Array, settings: DecodeSettings): Uint8Array {
  assertBytes(input);
  const decoder = new BlockDecoder({ ...settings, maxOutput: settings.maxOutput ?? DEFAULT_MAX_OUTPUT });
  // All the sizes are added up first, so that too large a file is refused before any of it is decoded.
  const findings = Array.from(createReader(ByteQueue.over(input), settings).read(), (found) =>
    decoder.admit(found),
  );
  const parts = findings.flatMap((finding) => decoder.decode(finding)?.data ?? []);
  return parts.length === 1 && parts[0].buffer !== input.buffer ? parts[0] : concatBytes(parts);
}

/** Restores a stream, in bounded memory. Each block is checked before any of it is given out. */
export function decodeChunks(
  source: ChunkSource,
  settings: DecodeSettings & StreamSettings,
): AsyncGenerator<Uint8Array> {
  const decoder = new BlockDecoder(settings);

  async function* findAll(): AsyncGenerator<Finding> {
    const queue = new ByteQueue();
    const reader = createReader(queue, settings);
    for await (const chunk of source) {
      settings.signal?.throwIfAborted();
      assertBytes(chunk, "each chunk");
      queue.push(chunk);
      yield* reader.read();
    }
    queue.ended = true;
    yield* reader.read();
  }

  return (async function* (): AsyncGenerator<Uint8Array> {
    for await (const { data } of decoder.decodeAll(findAll())) if (data.length > 0) yield data;
  })();
}
