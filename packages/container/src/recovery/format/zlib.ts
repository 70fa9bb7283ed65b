import { CorruptDataError, concatBytes } from "@bitloom/core";

/** A decompressor may expand a whole chunk before it can be stopped, so they are short. */
const CHUNK_SIZE = 4096;

function streamOf(bytes: Uint8Array): ReadableStream<Uint8Array<ArrayBuffer>> {
  let position = 0;
  return new ReadableStream({
    pull(controller) {
      if (position >= bytes.length) controller.close();
      else controller.enqueue(bytes.slice(position, position + CHUNK_SIZE));
      position += CHUNK_SIZE;
    },
  });
}

export async function deflate(bytes: Uint8Array): Promise<Uint8Array> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = streamOf(bytes).pipeThrough(new CompressionStream("deflate")).getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) chunks.push(next.value);
  return concatBytes(chunks);
}

/** Decompresses a zlib stream that must hold exactly `size` bytes. */
export async function inflate(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  const reader = streamOf(packed).pipeThrough(new DecompressionStream("deflate")).getReader();
  let filled = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      bytes.set(next.value, filled);
      filled += next.value.length;
    }
    if (filled === size) return bytes;
  } catch {
    // The stream is faulty, or it overran `bytes`.
    await reader.cancel().catch(() => {});
  }
  throw new CorruptDataError("the recovery file's list of files does not decompress to its stated size.");
}
