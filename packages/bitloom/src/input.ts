import { BadInputError, isBytes } from "@bitloom/core";

/** Bytes in any of their forms. Of a view, only the bytes that it covers are taken. */
export type Binary = ArrayBufferLike | ArrayBufferView;

/** What can be compressed: bytes, or text, which is stored as UTF-8. */
export type Input = Binary | string;

/** With the flag u, this matches a surrogate only where it is not half of a pair. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;
const HIGH_SURROGATE = /[\ud800-\udbff]/;

/** A view of some bytes, which may come from another realm. */
export function binaryToBytes(input: Binary): Uint8Array {
  // One that is detached seems empty, and fails below.
  if (isBytes(input) && input.length > 0) return input;
  const type = Object.prototype.toString.call(input).slice("[object ".length, -1);
  try {
    if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
    if (type.endsWith("ArrayBuffer")) return new Uint8Array(input);
  } catch (cause) {
    throw new BadInputError("the input's buffer is detached.", { cause });
  }
  const hints: Record<string, string> = {
    String: " Compressed data is not text: read it as bytes.",
    Blob: " Use bitloom/async, or a stream.",
  };
  throw new BadInputError(
    `the input must be a Uint8Array, an ArrayBuffer or a view of one, not ${type}.${hints[type] ?? ""}`,
  );
}

/** The same, and the UTF-8 of text. */
export function inputToBytes(input: Input): Uint8Array {
  if (typeof input !== "string") return binaryToBytes(input);
  // The encoder would put U+FFFD in its place, and the text would not come back as it was.
  if (LONE_SURROGATE.test(input))
    throw new BadInputError(
      "the text has half of a surrogate pair, which UTF-8 cannot hold. See toWellFormed().",
    );
  return new TextEncoder().encode(input);
}

export async function* binaryChunks(chunks: AsyncIterable<Binary>): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield binaryToBytes(chunk);
}

/** A chunk of text may end in the middle of a surrogate pair. */
export async function* inputChunks(chunks: AsyncIterable<Input>): AsyncGenerator<Uint8Array> {
  let half = "";
  for await (const chunk of chunks) {
    if (typeof chunk === "string") {
      const text = half + chunk;
      half = HIGH_SURROGATE.test(text.slice(-1)) ? text.slice(-1) : "";
      yield inputToBytes(text.slice(0, text.length - half.length));
    } else if (half) break;
    else yield binaryToBytes(chunk);
  }
  if (half) yield inputToBytes(half);
}

/** The text that some bytes are the UTF-8 of. A byte order mark is kept, as every other character is. */
export function bytesToText(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    const isTooLong = (cause as Error).name !== "TypeError";
    const fault = isTooLong ? "too long for a string" : "not UTF-8 text";
    throw new BadInputError(`the decompressed data is ${fault}. Use decompress, which gives bytes.`, {
      cause,
    });
  }
}
