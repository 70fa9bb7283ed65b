import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import { assertBytes, type CodecContext, CorruptDataError, checkOutputSize } from "@bitloom/core";
import { chainCount, restoreRotations, sortRotations } from "../burrows-wheeler/chains.js";
import { CHUNK, clusterChunks, MAX_PARTS } from "./cluster.js";

/** Chunks of one part that follow each other in the text. */
interface Stretch {
  readonly part: number;
  readonly start: number;
  readonly end: number;
}

/** The parts that are not empty, in order, each with its stretches and its length. */
function partsOf(all: readonly Stretch[]): { stretches: Stretch[]; length: number }[] {
  return Array.from({ length: MAX_PARTS }, (_, part) => {
    const stretches = all.filter((stretch) => stretch.part === part);
    return { stretches, length: stretches.reduce((sum, { start, end }) => sum + end - start, 0) };
  }).filter(({ length }) => length > 0);
}

/** A row takes this many bytes, so that the output's size is known before sorting. */
const ROW_SIZE = 4;

/**
 * The Burrows-Wheeler transform for mixed data. In one sort, code, names and tables would share their short contexts
 * and spoil each other's predictions. So chunks with like bytes are gathered into parts, and each is sorted alone.
 */
export function sortParts(input: Uint8Array, { allocate, trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const labels = clusterChunks(input);
  const header = new ByteWriter().writeVarint(input.length);
  const stretches: Stretch[] = [];
  for (let first = 0, next = 1; first < labels.length; next++) {
    if (labels[next] === labels[first]) continue;
    header.writeVarint(MAX_PARTS * (next - first - 1) + labels[first]);
    const stretch = { part: labels[first], start: first * CHUNK, end: Math.min(next * CHUNK, input.length) };
    trace?.({ kind: "row", cells: { ...stretch } });
    stretches.push(stretch);
    first = next;
  }

  const parts = partsOf(stretches);
  let position = parts.reduce((sum, { length }) => sum + ROW_SIZE * chainCount(length), header.length);
  const output = allocate?.(position + input.length) ?? new Uint8Array(position + input.length);
  for (const part of parts) {
    const first = position;
    for (const { start, end } of part.stretches) {
      output.set(input.subarray(start, end), position);
      position += end - start;
    }
    const { column, rows } = sortRotations(output.subarray(first, position), chainCount(part.length));
    for (const row of rows) header.writeUint(row, ROW_SIZE);
    output.set(column, first);
  }
  output.set(header.toBytes());
  return output;
}

/** Reverses `sortParts`. */
export function inverseSortParts(input: Uint8Array, { maxOutput, allocate }: CodecContext = {}): Uint8Array {
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  checkOutputSize(length, maxOutput);
  const stretches: Stretch[] = [];
  for (let start = 0; start < length; ) {
    const field = reader.readVarint();
    const end = start + CHUNK * (Math.floor(field / MAX_PARTS) + 1);
    if (end >= length + CHUNK) throw new CorruptDataError("the parts are longer than the text.");
    stretches.push({ part: field % MAX_PARTS, start, end: Math.min(end, length) });
    start = end;
  }
  const parts = partsOf(stretches);
  const rows = parts.map((part) =>
    Array.from({ length: chainCount(part.length) }, () => reader.readUint(ROW_SIZE)),
  );
  const columns = parts.map((part) => reader.readBytes(part.length));
  if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the last column.`);

  const output = allocate?.(length) ?? new Uint8Array(length);
  for (const [index, part] of parts.entries()) {
    const text = restoreRotations({ column: columns[index], rows: rows[index] });
    let taken = 0;
    for (const { start, end } of part.stretches) {
      output.set(text.subarray(taken, taken + end - start), start);
      taken += end - start;
    }
  }
  return output;
}
