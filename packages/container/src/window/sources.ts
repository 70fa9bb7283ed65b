import type { Registry } from "@bitloom/registry";
import { decodeBlock } from "../block-codec.js";
import {
  type IndexedBlock,
  type RandomAccess,
  readIndexedBlock,
  readIndexedHeader,
} from "../frame/index-reader.js";
import { locate } from "../frame/place.js";
import type { Span } from "./assemble.js";
import { readCopies } from "./copy-list.js";

/** What is needed to decode a list of copies. */
export interface ListAccess {
  readonly registry: Registry;
  readonly memory: number;
  readonly dictionary?: Uint8Array;
}

/**
 * The earlier blocks that a range of the data copies from, directly or through others. It follows the bytes that are
 * needed backwards through the lists of copies, and decodes no literals.
 *
 * @param first where in the index the range starts
 */
export async function findSources(
  file: RandomAccess,
  index: readonly IndexedBlock[],
  first: number,
  range: Readonly<Span>,
  { registry, memory, dictionary }: ListAccess,
): Promise<IndexedBlock[]> {
  const window = (await readIndexedHeader(file, index[first])).terms?.window ?? 0;
  const frameStart = index[first].start - index[first].offset;
  if (window === 0 || range.start === frameStart) return [];

  /** For each block, the spans of the output that are needed from it. */
  const needs = new Map<number, Span[]>();
  const need = (start: number, end: number): void => {
    for (let at = blockAt(index, start); start < end && index[at]?.start < end; at++) {
      if (!needs.has(at)) needs.set(at, []);
      needs.get(at)?.push({ start, end });
    }
  };
  // Past one window, the range copies only from itself.
  need(range.start, Math.min(range.end, range.start + window));

  const sources: IndexedBlock[] = [];
  for (let at = blockAt(index, range.start + window); needs.size > 0; at--) {
    const spans = needs.get(at);
    if (!spans) continue;
    needs.delete(at);
    const entry = index[at];
    if (at < first) sources.push(entry);
    if (entry.start - entry.offset !== frameStart || !(await readIndexedHeader(file, entry)).copying)
      continue;
    const [{ block }] = await readIndexedBlock(file, entry);
    if (!block.copying) continue;
    const { list, literals } = block.copying;
    await registry.load(list.pipeline);
    const wanted = merge(spans);
    let next = 0;
    try {
      const bytes = decodeBlock(list, registry, memory, { dictionary });
      for (const { start, length, distance } of readCopies(bytes, block.size, literals.size, window)) {
        const [from, to] = [entry.start + start, entry.start + start + length];
        while (wanted[next]?.end <= from) next++;
        for (let span = next; wanted[span]?.start < to; span++) {
          const source = Math.max(Math.max(from, wanted[span].start) - distance, frameStart);
          need(source, Math.min(Math.min(to, wanted[span].end) - distance, range.start));
        }
      }
    } catch (error) {
      throw locate(error, entry);
    }
  }
  return sources.reverse();
}

/** The last block that starts by `position`. */
export function blockAt(index: readonly IndexedBlock[], position: number): number {
  let [low, high] = [0, index.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (index[middle].start <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.sort((left, right) => left.start - right.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else merged.push(span);
  }
  return merged;
}
