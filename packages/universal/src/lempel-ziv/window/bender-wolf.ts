// Bender and Wolf's lengths. Once the decoder has the distance it knows how the phrase begins, so it can
// find the second best match itself, and only the excess over that one's length need be sent.
//
// If another match is just as long, the excess is 0 and says nothing of the length. Then the nearest of the
// longest matches is the one coded, and a second number gives its excess over the best match nearer still.

import { monotone } from "@bitloom/bitio";
import { copyMatch } from "../../copy-match.js";
import type { PayloadReader, PayloadWriter } from "../payload.js";

/** These bound the decoder's work, and are part of the format: how many rivals are tried, and how far. */
const MAX_RIVALS = 1024;
const MAX_RIVAL_LENGTH = 256;

export interface Excess {
  readonly distance: number;
  /** The match's length minus the second best's. */
  readonly overAll: number;
  /** The match's length minus the best nearer one's. */
  readonly overNearer: number;
}

/** Measures the rivals of a match in the same way for the encoder and the decoder. */
export class BenderWolf {
  readonly #text: Uint8Array;
  readonly #window: number;
  /** Chains of the positions that start with the same two letters, the latest first. Each is stored plus 1. */
  readonly #latestPair = new Int32Array(65_536);
  readonly #earlierPair: Int32Array;
  /** The last two positions of each letter, plus 1. */
  readonly #latestLetter = new Int32Array(512);
  #indexed = 0;
  /** The distance of the nearest of the best rivals last found. */
  #rivalDistance = 0;

  constructor(text: Uint8Array, window: number) {
    this.#text = text;
    this.#window = window;
    this.#earlierPair = new Int32Array(text.length);
  }

  /** The numbers that stand for a longest match of one letter or more. */
  describe(position: number, distance: number, length: number): Excess {
    const overAll = length - this.#bestRival(position, distance, this.#window, length);
    if (overAll > 0) return { distance, overAll, overNearer: 0 };
    const nearest = Math.min(distance, this.#rivalDistance);
    const overNearer = length - this.#bestRival(position, nearest, nearest, length);
    return { distance: nearest, overAll, overNearer };
  }

  static write(writer: PayloadWriter, { overAll, overNearer }: Excess): void {
    monotone.write(writer.bits, overAll + 1);
    if (overAll === 0) monotone.write(writer.bits, overNearer);
  }

  /** Reads the length of a match. The text from `position` on is scratch space. */
  read(reader: PayloadReader, position: number, distance: number): number {
    const limit = Math.min(MAX_RIVAL_LENGTH, this.#text.length - position);
    copyMatch(this.#text, position, distance, limit);
    const overAll = reader.readLength(monotone) - 1;
    if (overAll > 0) return overAll + this.#bestRival(position, distance, this.#window, limit);
    return reader.readLength(monotone) + this.#bestRival(position, distance, distance, limit);
  }

  /** The longest match, up to `most` letters, that starts within `reach` and not at `distance`. */
  #bestRival(position: number, distance: number, reach: number, most: number): number {
    const text = this.#text;
    const limit = Math.min(most, MAX_RIVAL_LENGTH);
    const own = position - distance;
    const first = Math.max(0, position - reach);
    this.#indexUpTo(position);

    const slot = 2 * text[position];
    const single = this.#latestLetter[this.#latestLetter[slot] - 1 === own ? slot + 1 : slot] - 1;
    if (single < first) return 0;
    let best = 1;
    this.#rivalDistance = position - single;
    let rival = limit < 2 ? -1 : this.#latestPair[(text[position] << 8) | text[position + 1]] - 1;
    for (let tried = 0; rival >= first && tried < MAX_RIVALS && best < limit; tried++) {
      if (rival !== own && text[rival + best] === text[position + best]) {
        let length = 2;
        while (length < limit && text[rival + length] === text[position + length]) length++;
        if (length > best) {
          best = length;
          this.#rivalDistance = position - rival;
        }
      }
      rival = this.#earlierPair[rival] - 1;
    }
    return best;
  }

  #indexUpTo(position: number): void {
    const text = this.#text;
    for (let index = this.#indexed; index < position; index++) {
      const pair = (text[index] << 8) | text[index + 1];
      this.#earlierPair[index] = this.#latestPair[pair];
      this.#latestPair[pair] = index + 1;
      this.#latestLetter[2 * text[index] + 1] = this.#latestLetter[2 * text[index]];
      this.#latestLetter[2 * text[index]] = index + 1;
    }
    this.#indexed = position;
  }
}
