import { toTransformStream } from "@bitloom/core";
import {
  type ByteStream,
  decodeStream,
  decodeWhole,
  refuseFlushing,
  runStream,
  runWhole,
  type StreamOptions,
} from "@bitloom/core/coders";
import { type Bzip2DecodeOptions, bzip2Decoder } from "./decoder.js";
import { type Bzip2BlockMapper, type Bzip2Options, bzip2Encoder, mappedBzip2Encoder } from "./encoder.js";

/** What `encodeBzip2Stream` takes. */
export interface Bzip2StreamOptions extends Bzip2Options, StreamOptions {
  /** Lets you compress the blocks on several threads. The output stays the same. */
  readonly mapBlocks?: Bzip2BlockMapper;
}

/** Makes a bzip2 file. */
export function encodeBzip2(input: Uint8Array, options: Bzip2Options = {}): Uint8Array<ArrayBuffer> {
  return runWhole(bzip2Encoder(options), input);
}

/** Restores a bzip2 file of any number of streams, and checks the CRC of each block and each stream. */
export function decodeBzip2(input: Uint8Array, options: Bzip2DecodeOptions = {}): Uint8Array<ArrayBuffer> {
  return decodeWhole(bzip2Decoder(options), input, options);
}

/** `encodeBzip2` as a stream. */
export function encodeBzip2Stream(options: Bzip2StreamOptions = {}): ByteStream {
  refuseFlushing("bzip2", options);
  if (!options?.mapBlocks) return runStream(bzip2Encoder(options), options);
  return toTransformStream(mappedBzip2Encoder(options, options.mapBlocks), options.signal);
}

/** `decodeBzip2` as a stream. */
export function decodeBzip2Stream(options: Bzip2DecodeOptions & StreamOptions = {}): ByteStream {
  return decodeStream(bzip2Decoder(options), options);
}
