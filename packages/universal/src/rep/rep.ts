// The format, in varints: the number of repeats; for each, the literals before it, its length and its distance.
// The literals follow, to the end.

import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
} from "@bitloom/core";
import { copyMatch } from "../copy-match.js";
import { findRepeats } from "./find-repeats.js";

/** Takes long repeats out, and lists them in a header. The other bytes stay as they are. */
export function removeRepeats(input: Uint8Array, { allocate }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const repeats = findRepeats(input);
  const header = new ByteWriter().writeVarint(repeats.length);
  const literals: Uint8Array[] = [];
  let covered = 0;
  for (const { start, length, distance } of repeats) {
    header
      .writeVarint(start - covered)
      .writeVarint(length)
      .writeVarint(distance);
    literals.push(input.subarray(covered, start));
    covered = start + length;
  }
  return concatBytes([header.toBytes(), ...literals, input.subarray(covered)], allocate);
}

/** Reverses `removeRepeats`. */
export function restoreRepeats(input: Uint8Array, { maxOutput, allocate }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const survey = new ByteReader(input);
  let gaps = 0;
  let copied = 0;
  for (let count = survey.readVarint(); count > 0; count--) {
    gaps += survey.readVarint();
    const [length, distance] = [survey.readVarint(), survey.readVarint()];
    if (distance === 0 || distance > gaps + copied) {
      throw new CorruptDataError(`a repeat at byte ${gaps + copied} cannot start ${distance} bytes back.`);
    }
    copied += length;
  }
  const literals = survey.readBytes();
  if (gaps > literals.length) throw new CorruptDataError("the repeats lie past the last literal.");
  const total = literals.length + copied;
  checkOutputSize(total, maxOutput);

  const output = allocate?.(total) ?? new Uint8Array(total);
  const header = new ByteReader(input);
  let taken = 0;
  let position = 0;
  for (let count = header.readVarint(); count > 0; count--) {
    const gap = header.readVarint();
    output.set(literals.subarray(taken, taken + gap), position);
    taken += gap;
    position += gap;
    const length = header.readVarint();
    copyMatch(output, position, header.readVarint(), length);
    position += length;
  }
  output.set(literals.subarray(taken), position);
  return output;
}
