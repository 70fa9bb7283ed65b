import type { DecodeSettings, StreamSettings } from "@bitloom/container";
import { decodePlainChunks, decodePlainFile, type PlainDecoding } from "@bitloom/container/bare";
import { CorruptDataError, toTransformStream, UnknownCodecError } from "@bitloom/core";
import { createLzliveDecoder, decodeLzfast } from "@bitloom/universal";
import { type Binary, binaryChunks, binaryToBytes, bytesToText } from "../input.js";
import { checkFastOptions } from "./options.js";

/** The limits of `bitloom`'s `decompress`. Any other option is an error. */
export type FastDecompressOptions = Pick<DecodeSettings, "maxOutput" | "memory">;

/** The level tells how hard the encoder tried, and nothing about the format. */
const LZFAST = /^lzfast(:level=\d+)?$/;

function refuse(need: string): never {
  throw new UnknownCodecError(
    `the file needs ${need}, which "bitloom/fast" lacks. Use "bitloom" or "bitloom/async".`,
  );
}

/** A protected file, or one of another format, looks damaged to a reader that knows only bare frames. */
function withRemedy(error: unknown): unknown {
  if (!(error instanceof CorruptDataError && /magic number|trailing garbage/.test(error.message)))
    return error;
  const remedy = 'For a protected file use "bitloom", and for another format "bitloom/async".';
  return new CorruptDataError(`${error.message} ${remedy}`, { cause: error });
}

function decodingFor(options: FastDecompressOptions): PlainDecoding {
  checkFastOptions(options);
  return {
    ...options,
    refuse,
    decodeBlock: ({ pipeline, payload, size }, allocate) =>
      LZFAST.test(pipeline) ? decodeLzfast(payload, { maxOutput: size, allocate }) : refuse(pipeline),
    startSession: ({ pipeline }) => (pipeline === "lzlive" ? createLzliveDecoder() : refuse(pipeline)),
  };
}

/** Restores a .blm file of the preset `fast` or `dense`, or several joined end to end. */
export function decompress(input: Binary, options: FastDecompressOptions = {}): Uint8Array<ArrayBuffer> {
  try {
    return decodePlainFile(binaryToBytes(input), decodingFor(options));
  } catch (error) {
    throw withRemedy(error);
  }
}

/** The same, for text. Bytes that are not UTF-8 are a `BadInputError`. */
export function decompressText(input: Binary, options: FastDecompressOptions = {}): string {
  return bytesToText(decompress(input, options));
}

/** The same, for a stream. Each block, and each flush, is checked and handed on as soon as it has arrived. */
export function decompressStream(
  options: FastDecompressOptions & Pick<StreamSettings, "signal"> = {},
): TransformStream<Binary, Uint8Array> {
  const decoding = decodingFor(options);
  async function* reworded(output: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      yield* output;
    } catch (error) {
      throw withRemedy(error);
    }
  }
  return toTransformStream(
    (source) => reworded(decodePlainChunks(source, decoding)),
    options.signal,
    binaryChunks,
  );
}
