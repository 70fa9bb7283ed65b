import { assertBytes, BadOptionsError, checkOutputSize, formatCount } from "@bitloom/core";
import { BlockDecoder, type Finding } from "./block-decoder.js";
import { type RandomAccess, readIndex, readIndexedBlock, readIndexedHeader } from "./frame/index-reader.js";
import { FRAME_VERSION } from "./frame/markers.js";
import { checkSize, type DecodeSettings, type StreamSettings } from "./settings.js";

/** A whole .blm file that can be read out of order. */
export type SeekableFile = Uint8Array | Blob | RandomAccess;

/** Bytes of the original data, from `start` up to but not including `end`. */
export interface ByteRange {
  readonly start?: number;
  /** By default, and at most, the end of the data. */
  readonly end?: number;
}

export interface BlockInfo {
  /** Where its decoded bytes start in the output, and how many there are. */
  readonly start: number;
  readonly size: number;
  /** Where its record starts in the file, and how long it is. */
  readonly position: number;
  readonly length: number;
  readonly pipeline: string;
  /** Whether it is stored as it was, since the pipeline did not shrink it. */
  readonly raw: boolean;
}

export interface FileInfo {
  readonly version: number;
  /** The size of the decoded data, and of the file. */
  readonly size: number;
  readonly compressedSize: number;
  readonly frames: number;
  readonly blocks: readonly BlockInfo[];
}

function toRandomAccess(file: SeekableFile): RandomAccess {
  if (typeof file === "object" && file !== null && "read" in file) return file;
  if (file instanceof Blob) {
    const read = async (position: number, length: number): Promise<Uint8Array> =>
      new Uint8Array(await file.slice(position, position + length).arrayBuffer());
    return { size: file.size, read };
  }
  assertBytes(file);
  return { size: file.length, read: async (position, length) => file.subarray(position, position + length) };
}

/** Describes a file from its index and its block headers. It decodes nothing, so it needs no plugin. */
export async function inspect(file: SeekableFile): Promise<FileInfo> {
  const source = toRandomAccess(file);
  const index = await readIndex(source);
  const blocks: BlockInfo[] = [];
  for (const entry of index) {
    const { pipeline, raw } = await readIndexedHeader(source, entry);
    blocks.push({
      start: entry.start,
      size: entry.size,
      position: entry.position,
      length: entry.length,
      pipeline,
      raw,
    });
  }
  const last = index[index.length - 1];
  return {
    version: FRAME_VERSION,
    size: last.start + last.size,
    compressedSize: source.size,
    frames: last.frame,
    blocks,
  };
}

/** Checks a range, and fills in what it leaves out. */
export function resolveRange({ start = 0, end = Number.POSITIVE_INFINITY }: ByteRange): Required<ByteRange> {
  checkSize("the start of a range", start);
  checkSize("the end of a range", end);
  if (start > end) throw new BadOptionsError(`the range starts at ${start}, after its end at ${end}.`);
  return { start, end };
}

/** Restores part of the data, reading and decoding only the blocks that hold it. */
export async function* decodeRange(
  file: SeekableFile,
  range: ByteRange,
  settings: Omit<DecodeSettings, "salvage"> & StreamSettings,
): AsyncGenerator<Uint8Array> {
  const { start, end } = resolveRange(range);
  const source = toRandomAccess(file);
  const index = await readIndex(source);
  const size = index.reduce((sum, entry) => sum + entry.size, 0);
  if (start > size) {
    throw new BadOptionsError(
      `the range starts at ${formatCount(start)}, but the data has ${formatCount(size)} bytes.`,
    );
  }
  checkSize("maxOutput", settings.maxOutput);
  checkOutputSize(Math.min(end, size) - start, settings.maxOutput ?? Number.POSITIVE_INFINITY);

  async function* findAll(): AsyncGenerator<Finding> {
    for (const entry of index) {
      const overlap = Math.min(end, entry.start + entry.size) - Math.max(start, entry.start);
      if (overlap > 0) yield await readIndexedBlock(source, entry);
    }
  }
  const decoder = new BlockDecoder({ ...settings, maxOutput: undefined, salvage: undefined });
  for await (const block of decoder.decodeAll(findAll())) {
    yield block.data.subarray(Math.max(0, start - block.start), end - block.start);
  }
}
