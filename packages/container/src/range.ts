import { BadOptionsError, CorruptDataError, checkOutputSize, formatCount, isDamage } from "@bitloom/core";
import { BlockDecoder } from "./block-decoder.js";
import { decodeFindings } from "./decode-findings.js";
import { type Finding, readChunks } from "./file-reader.js";
import { type RandomAccess, readIndexedBlock, readIndexedHeader } from "./frame/index-reader.js";
import type { LostRange } from "./frame/place.js";
import { describeLoss, refuseLosses } from "./losses.js";
import { chunksOf, openIndex, type SeekableFile, toRandomAccess } from "./seekable.js";
import { checkSize, type DecodeSettings, type StreamSettings } from "./settings.js";
import { blockAt, findSources } from "./window/sources.js";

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
  const opened = await openIndex(file, settings);
  if (opened) {
    const size = opened.index.reduce((sum, entry) => sum + entry.size, 0);
    checkStart(start, size);
    checkOutputSize(Math.min(end, size) - start, maxOutput);
    const { frames, index } = opened;
    if (start >= Math.min(end, size)) return;
    const first = blockAt(index, start);
    try {
      const decoder = new BlockDecoder(settings);
      const { terms } = await readIndexedHeader(frames, index[first]);
      if (terms) decoder.checkTerms(terms);
      const access = {
        registry: settings.registry,
        memory: decoder.memory,
        dictionary: decoder.dictionaryOf({ terms }),
      };
      const sources = await findSources(frames, index, first, { start, end: Math.min(end, size) }, access);
      for (const entry of [...sources, ...index.slice(first)]) {
        if (entry.start >= end) break;
        for (const part of await readIndexedBlock(frames, entry)) if (part.start < end) yield part;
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
    // With no index, any block of version 2 may be one that the range depends on.
    if (Math.min(end, size) > start || ("block" in found && found.block.terms)) yield found;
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
  const onMissing = (lost: LostRange): void => {
    if (lost.start < end && (lost.end ?? end) > start) throw new CorruptDataError(describeLoss(lost));
  };
  // The slower reading may go over what the index has already given.
  let next = start;
  for await (const block of decodeFindings(findings, { ...strict, maxOutput: undefined, onMissing })) {
    const part = block.data.subarray(Math.max(0, next - block.start), Math.max(0, end - block.start));
    next += part.length;
    if (part.length > 0) yield part;
  }
}
