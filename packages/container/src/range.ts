import { BadOptionsError, checkOutputSize, formatCount, isDamage } from "@bitloom/core";
import { BlockDecoder } from "./block-decoder.js";
import { type Finding, readChunks } from "./file-reader.js";
import { type RandomAccess, readIndexedBlock } from "./frame/index-reader.js";
import { refuseLosses } from "./losses.js";
import { chunksOf, openIndex, type SeekableFile, toRandomAccess } from "./seekable.js";
import { checkSize, type DecodeSettings, type StreamSettings } from "./settings.js";

/** Bytes of the original data, from `start` up to but not including `end`. */
export interface ByteRange {
  readonly start?: number;
  /** By default, and at most, the end of the data. */
  readonly end?: number;
}

type Settings = Omit<DecodeSettings, "salvage"> & StreamSettings;

function checkStart(start: number, size: number): void {
  if (start <= size) return;
  throw new BadOptionsError(
    `the range starts at ${formatCount(start)}, but the data has ${formatCount(size)} bytes.`,
  );
}

/** Finds the blocks of a range through the index or, where that fails, by reading from the start of the file. */
async function* findRange(
  file: RandomAccess,
  { start, end }: Required<ByteRange>,
  settings: Settings,
): AsyncGenerator<Finding> {
  const { maxOutput = Number.POSITIVE_INFINITY } = settings;
  let next = start;
  const opened = await openIndex(file, settings);
  if (opened) {
    const size = opened.index.reduce((sum, entry) => sum + entry.size, 0);
    checkStart(start, size);
    checkOutputSize(Math.min(end, size) - start, maxOutput);
    try {
      for (const entry of opened.index) {
        if (Math.min(end, entry.start + entry.size) <= next) continue;
        yield await readIndexedBlock(opened.frames, entry);
        next = entry.start + entry.size;
      }
      return;
    } catch (error) {
      // Damage beyond repair may have spared these blocks, and only the slower reading can tell.
      if (opened.frames === file || !isDamage(error)) throw error;
    }
  }

  let size = 0;
  for await (const found of readChunks(chunksOf(file), settings)) {
    // After a loss of unknown size, no later byte has a known place.
    size = "block" in found ? found.start + found.block.size : (found.end ?? Number.POSITIVE_INFINITY);
    if ("block" in found) checkOutputSize(Math.min(end, size) - start, maxOutput);
    if (Math.min(end, size) > next) yield found;
    if (size >= end) return;
  }
  checkStart(start, size);
}

/** Restores part of the data, decoding only the blocks that hold it. */
export async function* decodeRange(
  file: SeekableFile,
  range: ByteRange,
  settings: Settings,
): AsyncGenerator<Uint8Array> {
  const { start = 0, end = Number.POSITIVE_INFINITY } = range;
  checkSize("the start of a range", start);
  checkSize("the end of a range", end);
  checkSize("maxOutput", settings.maxOutput);
  if (start > end) throw new BadOptionsError(`the range starts at ${start}, after its end at ${end}.`);
  const strict = { ...settings, salvage: undefined };
  const findings = refuseLosses(findRange(toRandomAccess(file), { start, end }, strict));
  for await (const block of new BlockDecoder({ ...strict, maxOutput: undefined }).decodeAll(findings)) {
    yield block.data.subarray(Math.max(0, start - block.start), end - block.start);
  }
}
