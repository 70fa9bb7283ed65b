import type { Unit } from "./envelope/unit.js";
import { readChunks } from "./file-reader.js";
import type { FrameBlock } from "./frame/block-record.js";
import { readIndexedHeader } from "./frame/index-reader.js";
import { refuseLosses } from "./losses.js";
import { chunksOf, openIndex, type SeekableFile, toRandomAccess } from "./seekable.js";
import type { DecodeSettings } from "./settings.js";

export interface BlockInfo {
  /** Where its decoded bytes start in the output, and how many there are. */
  readonly start: number;
  readonly size: number;
  /** Where its record starts, and how long it is. In a protected file that is a place inside the envelope. */
  readonly position: number;
  readonly length: number;
  readonly pipeline: string;
  /** Whether it is stored as it was, since the pipeline did not shrink it. */
  readonly raw: boolean;
}

export interface FileInfo {
  /** The highest version of the frame format in it. */
  readonly version: number;
  /** The farthest that its blocks may copy from, if they may. */
  readonly window?: number;
  /** The checksum of the dictionary that it needs, if it needs one. */
  readonly dictionary?: number;
  /** The file that it is a patch from, if it is one. */
  readonly patchFrom?: { readonly size: number; readonly checksum: number };
  /** The size of the decoded data, and of the file. */
  readonly size: number;
  readonly compressedSize: number;
  readonly frames: number;
  /** Each kind of protection in the file: a percentage, or channel codes. */
  readonly protection: readonly string[];
  readonly blocks: readonly BlockInfo[];
}

/** Describes a file from its index and its block headers. It decodes no block, so it needs only channel codes. */
export async function inspectFile(
  file: SeekableFile,
  settings: Pick<DecodeSettings, "registry" | "memory">,
): Promise<FileInfo> {
  const source = toRandomAccess(file);
  const protection = new Set<string>();
  const reading = {
    registry: settings.registry,
    memory: settings.memory,
    onUnit: (unit: Unit) => protection.add(unit.protection),
  };
  const blocks: BlockInfo[] = [];
  let frames = 0;
  const needs: { version: number; window?: number } & Record<string, unknown> = { version: 1 };
  const add = (
    { start, position, length, offset }: Record<"start" | "position" | "length" | "offset", number>,
    { size, pipeline, raw, terms, piece }: Pick<FrameBlock, "size" | "pipeline" | "raw" | "terms" | "piece">,
  ): void => {
    const live = piece ? blocks.pop() : undefined;
    if (live) blocks.push({ ...live, size: live.size + size, length: live.length + length });
    else blocks.push({ start, size, position, length, pipeline, raw });
    if (offset === 0) frames++;
    if (!terms) return;
    needs.version = 2;
    if (terms.window > (needs.window ?? 0)) needs.window = terms.window;
    if (terms.dictionary !== undefined) needs.dictionary = terms.dictionary;
    if (terms.base) needs.patchFrom = terms.base;
  };

  const opened = await openIndex(source, reading);
  if (opened) {
    for (const entry of opened.index)
      add(entry, { ...(await readIndexedHeader(opened.frames, entry)), size: entry.size });
  } else {
    for await (const found of refuseLosses(readChunks(chunksOf(source), reading)))
      if ("block" in found) add(found, found.block);
  }
  const size = blocks.reduce((sum, block) => sum + block.size, 0);
  return {
    ...needs,
    size,
    compressedSize: source.size,
    frames,
    protection: [...protection],
    blocks,
  };
}
