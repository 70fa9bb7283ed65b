import { ByteReader } from "@bitloom/bitio";
import { readSegments, type Segment, SOUND, STORED, TEXT } from "./segments.js";

/** A block's list of segments, and what they add up to. */
export interface Layout {
  /** Goes through the segments from the first. */
  segments(): Iterable<Segment>;
  /** The bytes that go through the byte model, under the tree for text and under the tree for binary data. */
  readonly modelled: readonly [number, number];
  readonly stored: number;
  /** Whether any segment needs the arithmetic code. */
  readonly coded: boolean;
}

/** Which tree a segment of the byte model uses. */
export function treeOf(kind: number): number {
  return kind === TEXT ? 0 : 1;
}

/** Reads and checks the list of segments, and leaves the reader after it. */
export function readLayout(bytes: Uint8Array, reader: ByteReader, length: number): Layout {
  const list = bytes.subarray(reader.position);
  const modelled: [number, number] = [0, 0];
  let stored = 0;
  let coded = false;
  for (const { kind, start, end } of readSegments(reader, length)) {
    if (kind < SOUND) modelled[treeOf(kind)] += end - start;
    if (kind === STORED) stored += end - start;
    coded ||= kind < STORED;
  }
  return { segments: () => readSegments(new ByteReader(list), length), modelled, stored, coded };
}
