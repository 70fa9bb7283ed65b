import { BadInputError, CorruptDataError, checkOptions } from "@bitloom/core";
import { createMessageCodec, type MessageCodecOptions } from "./message-codec.js";

/** Both calls need the same `dictionary` and `check`. */
export type UrlOptions = Omit<MessageCodecOptions, "method">;

const OPTIONS = ["dictionary", "check", "maxOutput"];

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function assertText(text: unknown): void {
  if (typeof text !== "string")
    throw new BadInputError(`the text must be a string, not ${text === null ? null : typeof text}.`);
}

/**
 * Compresses text to letters, digits, `-` and `_`, which need no escaping in any part of a URL.
 *
 * @example `https://example.com/#${compressToUrl(JSON.stringify(state))}`
 */
export function compressToUrl(text: string, options: UrlOptions = {}): string {
  assertText(text);
  return toBase64Url(createMessageCodec(checkOptions(options, OPTIONS)).encode(text));
}

/** Undoes `compressToUrl`. */
export function decompressFromUrl(text: string, options: UrlOptions = {}): string {
  assertText(text);
  const codec = createMessageCodec(checkOptions(options, OPTIONS));
  const stray = text.search(/[^\w-]/);
  if (stray >= 0) {
    throw new CorruptDataError(
      `the text has ${JSON.stringify(text[stray])} at index ${stray}, which compressToUrl never writes.`,
    );
  }
  const binary = text.length % 4 === 1 ? "" : atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const code = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
  if (toBase64Url(code) !== text) throw new CorruptDataError("the text is damaged or cut short.");
  const bytes = codec.decode(code);
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    throw new CorruptDataError("the text is damaged: what it holds is not UTF-8.", { cause });
  }
}
