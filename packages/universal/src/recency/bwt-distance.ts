import { type IntegerCode, integerCode } from "@bitloom/bitio";
import { type Codec, CorruptDataError, defineCodec, MAX_BLOCK_SIZE } from "@bitloom/core";
import { distanceCode, inverseDistanceCode } from "@bitloom/transforms";
import { bitsFor, PayloadReader, PayloadWriter } from "../lempel-ziv/payload.js";
import { codeOptions } from "./options.js";
import { readLetters, restoreText, sortText, writeLetters } from "./sorted-text.js";

// The letters are numbered in the order of their coming, so the distances to their first places never fall, and
// only the rises are sent. A distance of 0 ends a letter, so the distances end with the last but one of those.

function readColumn(reader: PayloadReader, code: IntegerCode): Uint8Array {
  const { length, alphabetSize } = reader;
  const letters = readLetters(reader, 1 + reader.bits.readBits(bitsFor(Math.min(length, alphabetSize))));
  // Each takes a bit, at least.
  const distances = new Uint32Array(Math.min(length + letters.length, reader.bits.remaining));
  let count = 0;
  for (let waiting = letters.length; waiting > 1; count++) {
    const rise = count > 0 && count < letters.length - 1 ? distances[count - 1] : 0;
    const distance = reader.readLength(code) - 1 + rise;
    if (distance > length || count === distances.length)
      throw new CorruptDataError("a distance points past the end.");
    distances[count] = distance;
    if (distance === 0) waiting--;
  }
  const column = inverseDistanceCode(
    { length, distances: distances.subarray(0, count) },
    { alphabetSize: letters.length, maxOutput: length },
  );
  return column.map((number) => letters[number]);
}

export const bwtDistanceCodec: Codec = defineCodec({
  id: "bwt-distance",
  role: "compress",
  summary:
    "Burrows-Wheeler, then Binder's distances from each run to the next of its letter, in an integer code.",
  options: codeOptions("elias-gamma"),
  examples: [{ code: "elias-delta" }],
  maxBlockSize: () => MAX_BLOCK_SIZE,
  memory: (size) => 14 * size,
  encode(input, options, context) {
    const [writer, code] = [new PayloadWriter(input, context), integerCode(options.code)];
    if (input.length === 0) return writer.finish();
    const column = sortText(input, writer, context);
    const letters = [...new Set(column)];
    writer.bits.writeBits(letters.length - 1, bitsFor(Math.min(input.length, writer.alphabetSize)));
    writer.note("the number of letters");
    writeLetters(writer, letters);
    const numberOf = new Uint8Array(256).map((_, letter) => letters.indexOf(letter));
    const { distances } = distanceCode(
      column.map((letter) => numberOf[letter]),
      { alphabetSize: letters.length },
    );
    for (const [index, distance] of distances.entries()) {
      const sent = index > 0 && index < letters.length - 1 ? distance - distances[index - 1] : distance;
      code.write(writer.bits, sent + 1);
      if (writer.tracing) writer.step({ kind: "row", cells: { step: index + 1, distance, sent } });
    }
    return writer.finish();
  },
  decode(input, options, context) {
    const reader = new PayloadReader(input, context);
    return restoreText(reader, () => readColumn(reader, integerCode(options.code)));
  },
});
