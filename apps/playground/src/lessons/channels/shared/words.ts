// What the lessons on single codewords share: reading bits and damage, and rows for the drawing `symbol-rows`.
import { BadInputError, LimitExceededError } from "@bitloom/core";
import { binarySymmetricCapacity } from "@bitloom/measures";
import type { SymbolRow } from "../../../course/drawings/channels/symbol-rows.js";
import type { Ending } from "../../../course/lesson.js";
import { formatNumber } from "../../../format.js";

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}

/** "bit 3", or "bits 1, 2 and 5", from positions that start at 0. */
export function listPlaces(noun: string, positions: readonly number[]): string {
  const places = positions.map((position) => position + 1);
  return places.length === 1
    ? `${noun} ${places[0]}`
    : `${noun}s ${places.slice(0, -1).join(", ")} and ${places.at(-1)}`;
}

/** Bits that may have spaces between them. */
export function readBits(text: string, name: string, least: number, most: number): string {
  const bits = text.replace(/\s/g, "");
  const [other] = bits.match(/[^01]/u) ?? [];
  if (other) throw new BadInputError(`write ${name} in 0 and 1, without "${other}".`);
  if (bits.length >= least && bits.length <= most) return bits;
  throw new BadInputError(`${name} must have from ${least} to ${most} bits, not ${bits.length}.`);
}

export function readBytes(text: string, most: number): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length === 0) throw new BadInputError("enter some text to send.");
  if (bytes.length <= most) return bytes;
  throw new LimitExceededError(`this lesson draws up to ${most} bytes, and the text has ${bytes.length}.`);
}

/** Bytes as text, with a mark for each that cannot be shown. */
export function toText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes).replace(/[\p{Cc}`\ufffd]/gu, "□");
}

/** The positions that a drawing has listed from 1, here from 0 and rising. Any beyond the word are forgotten. */
export function readDamage(text: string, length: number): number[] {
  const listed = text.split(" ");
  return Array.from(Array(length).keys()).filter((position) => listed.includes(String(position + 1)));
}

export function flipBits(word: Uint8Array, positions: readonly number[]): Uint8Array {
  return word.map((bit, position) => bit ^ Number(positions.includes(position)));
}

export function positionRow(length: number): SymbolRow {
  return { label: "position", heading: true, cells: Array.from({ length }, (_, index) => String(index + 1)) };
}

/** A word whose symbols are red where they differ from those that were sent. */
export function wordRow(label: string, word: ArrayLike<number>, sent: ArrayLike<number> = word): SymbolRow {
  return {
    label,
    cells: Array.from(word, String),
    tones: Array.from(word, (symbol, at) => (symbol === sent[at] ? undefined : "bad")),
  };
}

/** The word that arrived, whose symbols set the field `damage`. */
export function arrivedRow(
  word: ArrayLike<number>,
  sent: ArrayLike<number>,
  noun: string = "bit",
): SymbolRow {
  const damaged = Array.from(Array(word.length).keys()).filter((at) => word[at] !== sent[at]);
  return { ...wordRow("arrived", word, sent), clicks: { field: "damage", noun, damaged } };
}

/** A decoder's word: green where it mended an error, and red where it is wrong. */
export function decodedRow(
  word: ArrayLike<number>,
  sent: ArrayLike<number>,
  arrived: ArrayLike<number>,
): SymbolRow {
  const row = wordRow("decoded", word, sent);
  return {
    ...row,
    tones: row.tones?.map((tone, at) => tone ?? (word[at] === arrived[at] ? undefined : "good")),
  };
}

/** A code's rate beside the capacity of a channel that flips the same share of bits at random. */
export function rateEnding(k: number, n: number, flipped: number, text: string): Ending {
  return {
    text: `${text} The limit is for long words, on a channel that flips bits at random as often as here.`,
    unit: "data bits for each bit sent",
    bars: [
      { label: `The rate, ${k}/${n}`, value: k / n },
      {
        label: `The capacity at p = ${formatNumber(flipped / n)}`,
        value: binarySymmetricCapacity(flipped / n),
        limit: true,
      },
    ],
  };
}
