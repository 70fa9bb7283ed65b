import { concatBytes, equalBytes } from "@bitloom/core";

export const MAX_PATH_SIZE: number = 4096;

/** A name from an old disk need not be UTF-8. In a string, each byte that is not stands as this plus its value. */
const RAW_BASE = 0xdc00;
const RAW_BYTE = /([\udc80-\udcff])/u;
const LONGEST_CHARACTER = 4;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

export function encodePath(path: string): Uint8Array {
  return concatBytes(
    path
      .split(RAW_BYTE)
      .map((part, index) =>
        index % 2 ? Uint8Array.of(part.charCodeAt(0) - RAW_BASE) : encoder.encode(part),
      ),
  );
}

function textOf(bytes: Uint8Array): string | undefined {
  const text = decoder.decode(bytes);
  return !text.includes("\ufffd") || equalBytes(encoder.encode(text), bytes) ? text : undefined;
}

export function decodePath(bytes: Uint8Array): string {
  const whole = textOf(bytes);
  if (whole !== undefined) return whole;
  const characters: string[] = [];
  for (let start = 0; start < bytes.length; ) {
    // The leading ones of a character's first byte count its bytes.
    const length = Math.min(LONGEST_CHARACTER, Math.max(1, Math.clz32(~(bytes[start] << 24))));
    const character = textOf(bytes.subarray(start, start + length));
    characters.push(character ?? String.fromCharCode(RAW_BASE + bytes[start]));
    start += character === undefined ? 1 : length;
  }
  return characters.join("");
}

/** Why a path may not be recorded, if it may not. A backslash counts as a separator too, as it does on Windows. */
export function pathFault(path: string): string | undefined {
  if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return "is absolute";
  if (path.split(/[/\\]/).includes("..")) return 'climbs out of the folder with ".."';
  if (path.split("/").some((part) => part === "" || part === ".")) return 'has a part that is empty or "."';
  const bytes = encodePath(path);
  if (bytes.includes(0) || decodePath(bytes) !== path) return "has a character that no name can have";
  return bytes.length > MAX_PATH_SIZE ? `is longer than ${MAX_PATH_SIZE} bytes` : undefined;
}
