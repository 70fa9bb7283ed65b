const CHUNK_SIZE = 1_048_576;

export async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

export function blobOf(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>]);
}

/** @param onChunk hears what share of the blob has been read */
export async function* chunksOf(blob: Blob, onChunk: (done: number) => void): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < blob.size; start += CHUNK_SIZE) {
    onChunk(start / blob.size);
    yield await bytesOf(blob.slice(start, start + CHUNK_SIZE));
  }
}

/** Each chunk is copied out as it comes, so the output is never held twice. */
export async function gather(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of chunks) parts.push(blobOf(chunk));
  return new Blob(parts);
}

/** The files that a .blm file may refer to. */
export interface References {
  readonly dictionary?: Blob;
  readonly base?: Blob;
}

export async function readReferences({
  dictionary,
  base,
}: References): Promise<{ dictionary?: Uint8Array; patchFrom?: Uint8Array }> {
  return { dictionary: dictionary && (await bytesOf(dictionary)), patchFrom: base && (await bytesOf(base)) };
}
