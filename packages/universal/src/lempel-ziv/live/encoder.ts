import { ByteWriter } from "@bitloom/bitio";
import { assertBytes } from "@bitloom/core";
import { RangeEncoder } from "@bitloom/entropy-coders";
import { DISTANCE, LENGTH, LiveModel, REPEAT_LENGTH, SHORTEST_MATCH, TOTAL, WINDOW } from "./model.js";

const MASK = WINDOW - 1;
/** Input enters the window this much at a time, ahead of the parse, and takes the place of the oldest bytes. */
const SLAB = 16_384;
const FARTHEST = WINDOW - SLAB;
const HASHED = 4;
const HASH_BITS = 15;
const MULTIPLIER = 0x2f0b4c47;
/** How many earlier places of a hash are tried, and the length that ends the search. */
const TRIES = 48;
const LONG_ENOUGH = 128;
/** Rough costs in bits, which decide between phrases. A new distance also costs its bit length. */
const LITERAL_BITS = 5;
const REPEAT_BITS = 9;
const MATCH_BITS = 10;

interface Match {
  readonly length: number;
  readonly distance: number;
  /** About how many bits it saves. */
  readonly gain: number;
}

/** Hash chains over the window. Positions count modulo 2^32, and a stale one is harmless, since bytes are compared. */
class Matcher {
  readonly #text: Uint8Array;
  readonly #latest = new Int32Array(2 ** HASH_BITS);
  readonly #earlier = new Int32Array(WINDOW);
  #indexed = 0;

  constructor(text: Uint8Array) {
    this.#text = text;
  }

  /** The best match at `position`, of at most `room` bytes. It has no gain if a literal is better. */
  find(position: number, room: number, repeat: number): Match {
    let best = this.#measure(position, room, repeat, REPEAT_BITS);
    if (room < HASHED) return best;
    for (; ((position - this.#indexed) | 0) > 0; this.#indexed = (this.#indexed + 1) | 0) {
      const hash = this.#hashAt(this.#indexed);
      this.#earlier[this.#indexed & MASK] = this.#latest[hash];
      this.#latest[hash] = this.#indexed;
    }
    const text = this.#text;
    let candidate = this.#latest[this.#hashAt(position)];
    for (let tries = 0, last = 0; tries < TRIES && best.length < Math.min(room, LONG_ENOUGH); tries++) {
      const distance = (position - candidate) | 0;
      if (distance <= last || distance > FARTHEST) break;
      if (text[(candidate + best.length) & MASK] === text[(position + best.length) & MASK]) {
        const match = this.#measure(position, room, distance, MATCH_BITS + 32 - Math.clz32(distance));
        if (match.gain > best.gain) best = match;
      }
      last = distance;
      candidate = this.#earlier[candidate & MASK];
    }
    return best;
  }

  #measure(position: number, room: number, distance: number, cost: number): Match {
    const text = this.#text;
    let length = 0;
    while (length < room && text[(position + length) & MASK] === text[(position + length - distance) & MASK])
      length++;
    return {
      length,
      distance,
      gain: length < SHORTEST_MATCH ? 0 : Math.max(LITERAL_BITS * length - cost, 0),
    };
  }

  #hashAt(position: number): number {
    let word = 0;
    for (let index = 0; index < HASHED; index++) word = (word << 8) | this.#text[(position + index) & MASK];
    return Math.imul(word, MULTIPLIER) >>> (32 - HASH_BITS);
  }
}

/** Gives a function that encodes the pieces of a session, in order. A code does not hold its piece's size. */
export function createLzliveEncoder(): (piece: Uint8Array) => Uint8Array {
  const coder = new RangeEncoder();
  const model = new LiveModel((bit, ones) => {
    coder.encode(bit ? 0 : ones, bit ? ones : TOTAL - ones, TOTAL);
    return bit;
  });
  const { text } = model;
  const matcher = new Matcher(text);
  let position = 0;

  function encodeSlab(slab: Uint8Array): void {
    for (let index = 0; index < slab.length; index++) text[(position + index) & MASK] = slab[index];
    let ahead: Match | undefined;
    for (let room = slab.length; room > 0; ) {
      const previous = text[(position - 1) & MASK];
      const match: Match = ahead ?? matcher.find(position, room, model.distance);
      // A literal comes first if a better match follows it.
      ahead =
        match.gain > 0 && match.length < LONG_ENOUGH
          ? matcher.find(position + 1, room - 1, model.distance)
          : undefined;
      let length = 1;
      if (model.isMatch(Number(match.gain > (ahead?.gain ?? 0)), previous)) {
        const repeats = model.isRepeat(Number(match.distance === model.distance), previous);
        if (!repeats) model.distance = model.number(DISTANCE, match.distance);
        ({ length } = match);
        model.number(repeats ? REPEAT_LENGTH : LENGTH, length - SHORTEST_MATCH + 1);
        ahead = undefined;
      } else model.literal(text[position & MASK], previous);
      position = (position + length) | 0;
      room -= length;
    }
  }

  return (piece) => {
    for (let start = 0; start < piece.length; start += SLAB) encodeSlab(piece.subarray(start, start + SLAB));
    return coder.finish();
  };
}

/** The size, as a varint, and then the input as the only piece of a session. */
export function encodeLzlive(input: Uint8Array): Uint8Array {
  assertBytes(input);
  return new ByteWriter().writeVarint(input.length).writeBytes(createLzliveEncoder()(input)).toBytes();
}
