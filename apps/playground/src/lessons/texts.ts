// Reads the text that a student types.
import { BadInputError, LimitExceededError } from "@bitloom/core";
import type { Field, Tape } from "../course/lesson.js";
import { namer } from "../steps/scene.js";

/** The textbook's example. */
export const PROVERB: string = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";
const MAX_LETTERS = 100;
const [ASCII, BYTES] = [128, 256];

export interface Text {
  readonly symbols: Uint8Array;
  /** What each symbol of the alphabet is shown as. */
  readonly letters: readonly string[];
  spell(symbols: ArrayLike<number>): string;
}

export function textField(initial: string): Field {
  return { kind: "text", label: "Your text", initial };
}

export function alphabetField(initial: "own" | "bytes"): Field {
  return {
    kind: "choice",
    label: "Alphabet",
    initial,
    options: [
      ["own", "Its letters"],
      ["bytes", "256 letters"],
    ],
  };
}

/**
 * A symbol for each letter, in any script. The alphabet is the text's `own` letters in order or, for `bytes`, 256
 * letters: those of ASCII in their places, and then the text's others.
 */
export function readText(text: string, alphabet: string = "own", most: number = MAX_LETTERS): Text {
  const typed = [...text.normalize()];
  if (typed.length > most)
    throw new LimitExceededError(`this lesson draws up to ${most} letters, not ${typed.length}.`);
  const own = [...new Set(typed)].sort();
  if (own.length < 2) throw new BadInputError("enter a text with at least two different letters.");
  const others = own.filter((letter) => letter.charCodeAt(0) >= ASCII);
  if (others.length > BYTES - ASCII)
    throw new LimitExceededError(
      `this lesson takes up to ${BYTES - ASCII} different letters outside ASCII, not ${others.length}.`,
    );
  const all =
    alphabet === "own"
      ? own
      : Array.from({ length: BYTES }, (_, byte) =>
          byte < ASCII ? String.fromCharCode(byte) : (others[byte - ASCII] ?? "?"),
        );
  const letter = namer(all);
  return {
    symbols: Uint8Array.from(typed, (each) => all.indexOf(each)),
    letters: all.map((_, symbol) => letter(symbol)),
    spell: (symbols) => Array.from(symbols, letter).join(""),
  };
}

/** How often each letter of the alphabet occurs in some symbols, by default the whole text. */
export function countLetters({ symbols: whole, letters }: Text, symbols: Iterable<number> = whole): number[] {
  const counts = letters.map(() => 0);
  for (const symbol of symbols) counts[symbol]++;
  return counts;
}

/** The text, with one letter marked at each step from 1. */
export function textTape(
  { symbols, letters }: Text,
  captions?: readonly string[],
  label: string = "The text",
): Tape {
  const pieces = Array.from(symbols, (symbol, index) => ({
    text: letters[symbol],
    caption: captions?.[index],
    step: index + 1,
  }));
  return { label, pieces, ahead: true };
}
