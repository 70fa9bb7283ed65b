// A file's name is bytes, which need not be UTF-8. In a string, each byte that is not stands as a lone surrogate from
// U+DC80 to U+DCFF, which no text has.
import { assertBytes, concatBytes, equalBytes } from "./bytes.js";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const LONGEST_CHARACTER = 4;

let decoder: InstanceType<typeof TextDecoder> | undefined;

/**
 * The bytes of a file's name.
 *
 * @internal
 */
export function encodeName(name: string): Uint8Array {
  const encoder = new TextEncoder();
  return concatBytes(
    name
      .split(ESCAPED_BYTE)
      .map((part, index) =>
        index % 2 ? Uint8Array.of(part.charCodeAt(0) - ESCAPE_BASE) : encoder.encode(part),
      ),
  );
}

function textOf(bytes: Uint8Array): string | undefined {
  decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  const text = decoder.decode(bytes);
  return !text.includes("\ufffd") || equalBytes(new TextEncoder().encode(text), bytes) ? text : undefined;
}

/**
 * A file's name as a string from which `encodeName` gives the same bytes back, whatever they are.
 *
 * @internal
 */
export function decodeName(bytes: Uint8Array): string {
  assertBytes(bytes, "the name");
  const whole = textOf(bytes);
  if (whole !== undefined) return whole;
  const characters: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    // The leading ones of a character's first byte count its bytes.
    const length = Math.min(LONGEST_CHARACTER, Math.max(1, Math.clz32(~(bytes[start] << 24))));
    const character = textOf(bytes.subarray(start, start + length));
    characters.push(character ?? String.fromCharCode(ESCAPE_BASE + bytes[start]));
    start += character === undefined ? 1 : length;
  }
  return characters.join("");
}
