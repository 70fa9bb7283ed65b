import { assertBytes, type ByteQueue, toTransformStream } from "@bitloom/core";
import {
  type ByteStream,
  type Coder,
  type Coding,
  decodeChunks,
  decodeWhole,
  type Engine,
  encodeStream,
  encodeWhole,
  type FlushOptions,
  type StreamOptions,
} from "@bitloom/core/coders";
import { checkLimits, type DecodeOptions, type EncodeOptions, type Levels, levelOf } from "./options.js";

/** Loads a format's decoder, which is synchronous from then on. Each of its chunks is valid only until the next. */
export type DecoderLoader = () => Promise<(options: DecodeOptions) => Coder>;

/** How to write a format. */
export interface Writer {
  readonly levels: Levels;
  /** Loads its encoder, which is synchronous from then on. `flushes` says whether it will be asked to flush. */
  load(): Promise<(level: number, flushes?: boolean) => Engine>;
}

/** Makes a decoder's chunks the caller's to keep. */
export function copying(decoder: Coder): Coder {
  return function* (queue: ByteQueue): Coding {
    for (const chunk of decoder(queue)) yield chunk?.slice();
  };
}

export async function encode(
  writer: Writer,
  input: Uint8Array,
  options: EncodeOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const level = levelOf(options, writer.levels);
  assertBytes(input);
  const open = await writer.load();
  return encodeWhole(() => open(level), input);
}

export function encoderStream(writer: Writer, options: EncodeOptions & FlushOptions): ByteStream {
  const level = levelOf(options, writer.levels);
  return encodeStream(async () => (await writer.load())(level, options.flushTimeout !== undefined), options);
}

export async function decode(
  load: DecoderLoader,
  input: Uint8Array,
  options: DecodeOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  checkLimits(options);
  assertBytes(input);
  return decodeWhole(copying((await load())(options)), input, options);
}

export function decoderStream(load: DecoderLoader, options: DecodeOptions & StreamOptions): ByteStream {
  checkLimits(options);
  return toTransformStream(async function* (source): AsyncGenerator<Uint8Array> {
    yield* decodeChunks(copying((await load())(options)), source, options);
  }, options.signal);
}
