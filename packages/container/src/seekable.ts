import { assertBytes, DEFAULT_MEMORY_LIMIT, isDamage } from "@bitloom/core";
import { unwrap } from "./envelope/unwrap.js";
import type { ReadSettings } from "./file-reader.js";
import { type IndexedBlock, type RandomAccess, readIndex } from "./frame/index-reader.js";
import { startOfLastZeros } from "./frame/last-zeros.js";
import { fitsPadding } from "./frame/padding.js";

/** A whole .blm file that can be read out of order. */
export type SeekableFile = Uint8Array | Blob | RandomAccess;

const CHUNK_SIZE = 1_048_576;

export function toRandomAccess(file: SeekableFile): RandomAccess {
  if (typeof file === "object" && file !== null && "read" in file) return file;
  if (file instanceof Blob) {
    const read = async (position: number, length: number): Promise<Uint8Array> =>
      new Uint8Array(await file.slice(position, position + length).arrayBuffer());
    return { size: file.size, read };
  }
  assertBytes(file);
  return { size: file.length, read: async (position, length) => file.subarray(position, position + length) };
}

export async function* chunksOf(file: RandomAccess): AsyncGenerator<Uint8Array> {
  for (let position = 0; position < file.size; position += CHUNK_SIZE) {
    yield await file.read(position, Math.min(CHUNK_SIZE, file.size - position));
  }
}

/** A file's frames and their index, or nothing if damage, or a mix of bare and protected frames, hides it. */
export async function openIndex(
  file: RandomAccess,
  settings: ReadSettings,
): Promise<{ frames: RandomAccess; index: IndexedBlock[] } | undefined> {
  const access = { registry: settings.registry, memory: settings.memory ?? DEFAULT_MEMORY_LIMIT };
  try {
    const unwrapped = await unwrap(file, access, (unit, position) => {
      const { length, damaged, margin } = unit;
      if (damaged > 0) settings.onRepair?.({ position, length, damaged, margin });
      settings.onUnit?.(unit);
    });
    const frames = unwrapped ?? file;
    const index = await readIndex(frames).catch(async (error: unknown) => {
      // A frame's last byte is never zero, so padding starts where the last zeros do.
      const size = isDamage(error) && !unwrapped ? await startOfLastZeros(file) : file.size;
      if (size === file.size || !fitsPadding(size, file.size)) throw error;
      return readIndex({ size, read: (position, length) => file.read(position, length) });
    });
    return { frames, index };
  } catch (error) {
    if (isDamage(error)) return undefined;
    throw error;
  }
}
