import { ByteReader } from "@bitloom/bitio";
import { type CodecContext, CorruptDataError, checkOutputSize } from "@bitloom/core";
import { RangeDecoder } from "@bitloom/entropy-coders";
import { DISTANCE, LENGTH, LiveModel, REPEAT_LENGTH, SHORTEST_MATCH, TOTAL, WINDOW } from "./model.js";

/**
 * Gives a function that decodes the pieces of a session, in order.
 *
 * @internal
 */
export function createLzliveDecoder(): (code: Uint8Array, size: number) => Uint8Array {
  let coder: RangeDecoder;
  const model = new LiveModel((_bit, ones) => {
    const bit = coder.target(TOTAL) < ones ? 1 : 0;
    coder.consume(bit ? 0 : ones, bit ? ones : TOTAL - ones, TOTAL);
    return bit;
  });
  const { text } = model;
  let position = 0;
  let previous = 0;

  return (code, size) => {
    coder = new RangeDecoder(code);
    const piece = new Uint8Array(size);
    for (let done = 0; done < size; ) {
      let length = 1;
      if (model.isMatch(0, previous)) {
        const repeats = model.isRepeat(0, previous);
        if (!repeats) model.distance = model.number(DISTANCE, 1);
        length = model.number(repeats ? REPEAT_LENGTH : LENGTH, 1) + SHORTEST_MATCH - 1;
        if (model.distance > WINDOW || length > size - done)
          throw new CorruptDataError("a match starts before the window, or ends after the piece.");
      }
      for (; length > 0; length--) {
        previous = model.matched
          ? text[(position - model.distance) & (WINDOW - 1)]
          : model.literal(0, previous);
        text[position] = piece[done++] = previous;
        position = (position + 1) & (WINDOW - 1);
      }
    }
    coder.finish();
    return piece;
  };
}

/** Reverses `encodeLzlive`. */
export function decodeLzlive(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  const reader = new ByteReader(input);
  const size = reader.readVarint();
  checkOutputSize(size, maxOutput);
  return createLzliveDecoder()(reader.readBytes(), size);
}
