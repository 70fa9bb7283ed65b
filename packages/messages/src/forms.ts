// The forms that a message's code takes: empty, coded, stored, or in parts. docs/formats/messages.md specifies them.
import { decodeVarint, encodeVarint } from "@bitloom/bitio";
import { checkOutputSize, concatBytes } from "@bitloom/core";
import { KEEP, PART_SIZE, WHOLE } from "./methods.js";
import { isNoise } from "./noise.js";
import { type State, undecodable } from "./state.js";

// First bytes that neither method's code has.
const STORED = 0;
const IN_PARTS = 2;

/** In place of the length of a part's code: the part itself follows, and the state does not see it. */
const PASSED_OVER = 0;
/** In a smaller piece, noise is modelled like the rest, since it may come again. */
const HUGE = 1_048_576;

type Bytes = Uint8Array<ArrayBuffer>;

/** Codes a part whose size the decoder will know. One that does not shrink is its own code. */
function encodePart(state: State, part: Uint8Array): Bytes {
  const length = state.encode(part, KEEP);
  if (length >= part.length) return new Uint8Array(part);
  return state.kernel.bytes.slice(state.output, state.output + length);
}

function decodePart(state: State, code: Uint8Array, size: number): Bytes {
  if (code.length > size) throw undecodable(false);
  if (code.length < size) return state.decode(code, code.length, size, KEEP);
  state.learn(code, 0);
  return new Uint8Array(code);
}

/** Codes a piece of a session, whose size the decoder will know. */
export function encodePiece(state: State, piece: Uint8Array): Bytes {
  if (piece.length <= PART_SIZE) return encodePart(state, piece);
  const items: Uint8Array[] = [];
  for (let start = 0; start < piece.length; start += PART_SIZE) {
    const part = piece.subarray(start, start + PART_SIZE);
    const code = piece.length > HUGE && isNoise(part) ? undefined : encodePart(state, part);
    items.push(encodeVarint(code?.length ?? PASSED_OVER), code ?? part);
  }
  return concatBytes(items);
}

export function decodePiece(state: State, code: Uint8Array, size: number): Bytes {
  if (size <= PART_SIZE) return decodePart(state, code, size);
  if (code.length < size / PART_SIZE) throw undecodable(true);
  const piece = new Uint8Array(size);
  let offset = 0;
  for (let start = 0; start < size; start += PART_SIZE) {
    const { value, end } = decodeVarint(code, offset);
    const partSize = Math.min(PART_SIZE, size - start);
    offset = end + (value === PASSED_OVER ? partSize : value);
    if (offset > code.length) throw undecodable(true);
    const bytes = code.subarray(end, offset);
    piece.set(value === PASSED_OVER ? bytes : decodePart(state, bytes, partSize), start);
  }
  if (offset < code.length) throw undecodable(false);
  return piece;
}

/**
 * Codes a message.
 *
 * @param keep `KEEP` in a session, and otherwise 0
 * @param spare how many bytes to leave after the code, for a check
 */
export function encodeMessage(state: State, message: Uint8Array, keep: number, spare: number): Bytes {
  if (message.length === 0) return new Uint8Array(spare);
  if (message.length > PART_SIZE) {
    try {
      const parts = encodePiece(state, message);
      return concatBytes([
        Uint8Array.of(IN_PARTS),
        encodeVarint(message.length),
        parts,
        new Uint8Array(spare),
      ]);
    } finally {
      if (!keep) state.rewind();
    }
  }
  const length = state.encode(message, WHOLE | keep);
  if (length <= message.length) return state.kernel.bytes.slice(state.output, state.output + length + spare);
  return concatBytes([Uint8Array.of(STORED), message, new Uint8Array(spare)]);
}

/** Decodes the message in the first `length` bytes of `code`. At most a check follows them. */
export function decodeMessage(
  state: State,
  code: Uint8Array,
  length: number,
  keep: number,
  maxOutput: number | undefined,
): Bytes {
  if (length === 0) return new Uint8Array(0);
  if (code[0] === IN_PARTS) {
    const { value: size, end } = decodeVarint(code.subarray(0, length), 1);
    if (size <= PART_SIZE) throw undecodable(false);
    checkOutputSize(size, maxOutput);
    try {
      return decodePiece(state, code.subarray(end, length), size);
    } finally {
      if (!keep) state.rewind();
    }
  }
  const isStored = code[0] === STORED;
  if (length - Number(isStored) > PART_SIZE) throw undecodable(false);
  const message = isStored
    ? new Uint8Array(code.subarray(1, length))
    : state.decode(code, length, 0, WHOLE | keep);
  if (message.length === 0) throw undecodable(isStored);
  checkOutputSize(message.length, maxOutput);
  if (isStored && keep) state.learn(message, WHOLE);
  return message;
}
