import { BadInputError, BadOptionsError } from "@bitloom/core";

/** Shows symbols to a reader. */
export type Speller = (symbols: readonly number[]) => string;

/** A text as symbols. */
export interface Message {
  readonly symbols: Uint8Array;
  readonly alphabetSize: number;
  /** The letter that each symbol stands for. Without it, the symbols are the text's bytes in UTF-8. */
  readonly alphabet?: readonly string[];
}

/**
 * Turns a text into symbols: its bytes in UTF-8 or, given an alphabet, the places of its letters in that.
 *
 * @example readMessage("cab", "abc").symbols // [2, 0, 1]
 */
export function readMessage(text: string, letters?: string): Message {
  if (typeof text !== "string") throw new BadInputError(`the text must be a string, not ${typeof text}.`);
  if (letters !== undefined && typeof letters !== "string")
    throw new BadOptionsError('the alphabet must be one string of letters, such as "abc".');
  if (letters === undefined) return { symbols: new TextEncoder().encode(text), alphabetSize: 256 };
  // An accented letter may be typed as one code point or two.
  const alphabet = [...letters.normalize()];
  if (alphabet.length < 1 || alphabet.length > 256) {
    throw new BadOptionsError(`an alphabet must have from 1 to 256 letters, not ${alphabet.length}.`);
  }
  const repeated = alphabet.find((letter, index) => alphabet.indexOf(letter) < index);
  if (repeated !== undefined) {
    throw new BadOptionsError(
      `the alphabet has ${JSON.stringify(repeated)} twice. Write each letter once, with nothing between them.`,
    );
  }
  const symbols = Uint8Array.from([...text.normalize()], (letter, index) => {
    if (alphabet.includes(letter)) return alphabet.indexOf(letter);
    throw new BadInputError(
      `letter ${index + 1} of the text, ${JSON.stringify(letter)}, is not in the alphabet ${JSON.stringify(letters)}.`,
    );
  });
  return { symbols, alphabetSize: alphabet.length, alphabet };
}

const VISIBLE: Readonly<Record<string, string>> = { " ": "␣", "\n": "\\n", "\t": "\\t", "\r": "\\r" };

function hexadecimal(value: number): string {
  return value.toString(16).padStart(2, "0");
}

/** A letter that would leave no mark, or would join its neighbour, is shown by its code. */
function showLetter(letter: string, alone: boolean): string {
  const code = letter.codePointAt(0) ?? 0;
  if (Object.hasOwn(VISIBLE, letter)) return VISIBLE[letter];
  if (/[\p{C}\p{Z}]/u.test(letter))
    return code < 128 ? `\\x${hexadecimal(code)}` : `\\u{${hexadecimal(code)}}`;
  return alone && /\p{M}/u.test(letter) ? `◌${letter}` : letter;
}

/** Bytes that form whole characters are shown as those, and any others in hexadecimal. */
function spellBytes(bytes: readonly number[]): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  for (let index = 0; index < bytes.length; ) {
    const size = Math.max(1, Math.clz32(~(bytes[index] << 24)));
    const [letter, extra] = decoder.decode(Uint8Array.from(bytes.slice(index, index + size)));
    const whole = extra === undefined && letter !== "\ufffd" && bytes[index] < 256;
    text += whole ? showLetter(letter, index === 0) : `\\x${hexadecimal(bytes[index])}`;
    index += whole ? size : 1;
  }
  return text;
}

export function spellLetters(alphabet?: readonly string[]): Speller {
  if (!alphabet) return spellBytes;
  return (symbols) =>
    symbols
      .map((symbol, index) =>
        symbol in alphabet ? showLetter(alphabet[symbol], index === 0) : `\\x${hexadecimal(symbol)}`,
      )
      .join("");
}

export function spellNumbers(symbols: readonly number[]): string {
  return symbols.join(" ");
}

export function spellHexadecimal(bytes: readonly number[]): string {
  return bytes.map(hexadecimal).join(" ");
}
