// Bytes as hex and base64, read in the forms that people paste. What cannot be read for certain is an error.
import { BadInputError, concatBytes } from "@bitloom/core";

type Bytes = Uint8Array<ArrayBuffer>;

export type Spelling = "text" | "hex" | "base64";

export const SPELLINGS: readonly (readonly [Spelling, string])[] = [
  ["text", "Text"],
  ["hex", "Hex"],
  ["base64", "Base64"],
];

/** A line of `xxd`, or of `hexdump -C` and this page: its offset, and the bytes before its column of text. */
const DUMP_LINES = [
  /^([\da-f]{6,}): ((?:[\da-f]+ ?)+)(?: .*)?$/i,
  /^([\da-f]{6,})(?: {2}([\da-f ]+)\|.*)?$/i,
];
const HEX_PREFIX = /0x|\\x|%/gi;
const HEX_SEPARATOR = /[\s,;:\-_'"`()[\]{}\u200b]+/;

function quote(text: string): string {
  return `“${text.length > 24 ? `${text.slice(0, 24)}…` : text}”`;
}

function pairsOf(digits: string): Bytes {
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

/** Read as plain hex, a dump would give its offsets as data. */
function readDump(lines: readonly string[]): Bytes | undefined {
  const form = DUMP_LINES.find((pattern) => pattern.exec(lines[0])?.[2]);
  if (!form) return undefined;
  let expected: number | undefined;
  const parts = lines.map((line) => {
    const [, offset, data = ""] = form.exec(line) ?? [];
    const digits = data.replaceAll(" ", "");
    const start = Number.parseInt(offset, 16);
    if (start !== (expected ?? start) || digits.length % 2 !== 0)
      throw new BadInputError(
        `the hex dump has a gap or a fault at ${quote(line)}. Paste all of it, as hexdump -vC prints it.`,
      );
    expected = start + digits.length / 2;
    return pairsOf(digits);
  });
  return concatBytes(parts);
}

function readHex(text: string): Bytes {
  const dump = readDump(text.split(/\s*[\r\n]\s*/));
  if (dump) return dump;
  if (/^(0{6,}\s+|0{4}(:| {2})\s*)[\da-f]{2}(\s|$)/i.test(text))
    throw new BadInputError(
      "this looks like a dump with offsets. Paste the bytes alone, or the output of xxd or hexdump -C.",
    );
  const inner = text.replace(/^<Buffer(.*)>$/s, "$1").replace(/^b(?=['"])/, "");
  const words = inner.replace(HEX_PREFIX, " $&").split(HEX_SEPARATOR).filter(Boolean);
  const groups = words.map((word) => word.replace(HEX_PREFIX, ""));
  const stray = groups.findIndex((digits) => !/^[\da-f]+$/i.test(digits));
  if (stray >= 0)
    throw new BadInputError(`${quote(words[stray])} is not hex, whose digits are 0 to 9 and a to f.`);
  // Among escapes, a letter stands for itself.
  const mixed = /\\x|%/i.test(inner) && words.find((word) => !/^(\\x|%)..$/i.test(word));
  if (mixed)
    throw new BadInputError(
      `${quote(mixed)} mixes letters with escapes. Write every byte as two hex digits.`,
    );
  const isByteAWord = groups.length > 1 ? groups.every(({ length }) => length <= 2) : /^0x.$/i.test(inner);
  if (isByteAWord) return pairsOf(groups.map((digits) => digits.padStart(2, "0")).join(""));
  // A line of one long run may have been wrapped in the middle of a byte.
  const runs = /^[\da-f\r\n]+$/i.test(inner) ? [groups.join("")] : groups;
  const odd = runs.find(({ length }) => length % 2 !== 0);
  if (odd) throw new BadInputError(`${quote(odd)} has an odd number of digits, and a byte takes two.`);
  return pairsOf(runs.join(""));
}

function readBase64(text: string): Bytes {
  const digits = text
    .replace(/^(["'`])(.*)\1[,;]?$/s, "$2")
    .replace(/^data:[^,]*;base64,/i, "")
    .replace(/^-{5}(BEGIN|END) .*/gm, "")
    .replace(/%(2b|2f|3d)/gi, decodeURIComponent)
    .replace(/\\[nr]|[\s\u200b]/g, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  const [stray] = /[^a-z\d+/=]/iu.exec(digits) ?? [];
  if (stray) throw new BadInputError(`${quote(stray)} is not a character of base64.`);
  // Padding may end each of several pieces.
  const pieces = digits.split(/=+/).map((piece) => {
    const binary = piece.length % 4 === 1 ? "" : atob(piece);
    if (btoa(binary).replace(/=+$/, "") !== piece)
      throw new BadInputError(
        `the base64 ends in the middle of a byte, at ${quote(piece.slice(-8))}. A character is missing or extra.`,
      );
    return Uint8Array.from(binary, (byte) => byte.charCodeAt(0));
  });
  return concatBytes(pieces);
}

export function readBytes(text: string, spelling: Spelling): Bytes {
  if (spelling === "text") return new TextEncoder().encode(text);
  return (spelling === "hex" ? readHex : readBase64)(text.trim());
}

/** Bytes that are not UTF-8 cannot be text, and are an error. */
export function spellBytes(bytes: Uint8Array, spelling: Spelling): string {
  if (spelling === "text") return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  if (spelling === "hex") return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(" ");
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}
