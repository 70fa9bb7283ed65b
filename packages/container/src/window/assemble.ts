import type { Copy } from "./copy-list.js";
import type { History } from "./history.js";

/** Part of a block, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  end: number;
}

/** How many bytes are left of a block when its copies are taken out. */
export function countLiterals(size: number, copies: readonly Copy[]): number {
  return copies.reduce((rest, { length }) => rest - length, size);
}

/** Fills `literals` with those bytes, and returns it. */
export function gatherLiterals(block: Uint8Array, copies: readonly Copy[], literals: Uint8Array): Uint8Array {
  let covered = 0;
  let filled = 0;
  for (const { start, length } of copies) {
    literals.set(block.subarray(covered, start), filled);
    filled += start - covered;
    covered = start + length;
  }
  literals.set(block.subarray(covered), filled);
  return literals;
}

/** Fills the block at `offset` with its literals and its copies, and returns the spans whose source is missing. */
export function assemble(
  block: Uint8Array,
  offset: number,
  literals: Uint8Array,
  copies: Iterable<Copy>,
  history: History,
): Span[] {
  const holes: Span[] = [];
  let position = 0;
  let taken = 0;
  for (const { start, length, distance } of copies) {
    block.set(literals.subarray(taken, taken + start - position), position);
    taken += start - position;
    const end = start + length;
    for (position = start; position < end; ) {
      const source = offset + position - distance;
      const stretch = history.from(source);
      if (stretch && stretch.start <= source) {
        const part = stretch.data.subarray(source - stretch.start, source - stretch.start + end - position);
        block.set(part, position);
        position += part.length;
        continue;
      }
      const resume = stretch ? Math.min(end, position + stretch.start - source) : end;
      const last = holes.at(-1);
      if (last?.end === position) last.end = resume;
      else holes.push({ start: position, end: resume });
      position = resume;
    }
  }
  block.set(literals.subarray(taken), position);
  return holes;
}
