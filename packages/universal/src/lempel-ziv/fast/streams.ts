// A stream is a varint, twice its size plus 1 if it is Huffman-coded, and then its bytes.

import type { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError, formatCount, LimitExceededError } from "@bitloom/core";
import { decodeHuffman, encodeHuffman } from "@bitloom/entropy-coders";
import { MAX_STREAM_SIZE } from "./kernel.js";

/** A shorter stream seldom pays for its code table. */
const MIN_CODED_SIZE = 48;
/** A code must save this many bytes to be worth the decoder's time in building it. */
const MIN_SAVING = 8;
const SAMPLES = 2048;
const NOISE_PAIRS = (1.05 * SAMPLES * SAMPLES) / 512;

/**
 * Whether two sampled bytes are equal at most 5% more often than in noise. That bounds the entropy from below
 * by 7.9 bits a byte, so a code could save about 1% at best.
 */
export function looksLikeNoise(stream: Uint8Array): boolean {
  if (stream.length < 4 * SAMPLES) return false;
  const counts = new Uint16Array(256);
  const step = Math.floor(stream.length / SAMPLES);
  let pairs = 0;
  // The place within each step varies, so that no field of a record is favoured.
  for (let sample = 0; sample < SAMPLES && pairs < NOISE_PAIRS; sample++)
    pairs += counts[stream[sample * step + (sample % step)]]++;
  return pairs < NOISE_PAIRS;
}

let codeRoom: Uint8Array<ArrayBuffer> | undefined;

/** Each code is copied on at once, so one buffer serves them all. */
function inCodeRoom(size: number): Uint8Array<ArrayBuffer> {
  if (!codeRoom || codeRoom.length < size) codeRoom = new Uint8Array(2 * size);
  return codeRoom.subarray(0, size);
}

export function writeStream(writer: ByteWriter, stream: Uint8Array, mayCode: boolean): void {
  const tries = mayCode && stream.length >= MIN_CODED_SIZE;
  const coded = tries ? encodeHuffman(stream, { allocate: inCodeRoom }) : stream;
  if (coded.length + MIN_SAVING <= stream.length) writer.writeVarint(2 * coded.length + 1).writeBytes(coded);
  else writer.writeVarint(2 * stream.length).writeBytes(stream);
}

/** Reads a stream to `address` in the kernel's memory, and returns its size. */
export function readStream(reader: ByteReader, memory: Uint8Array<ArrayBuffer>, address: number): number {
  const header = reader.readVarint();
  const stream = reader.readBytes(Math.floor(header / 2));
  const allocate = (size: number): Uint8Array<ArrayBuffer> => memory.subarray(address, address + size);
  try {
    if (header % 2 === 1) return decodeHuffman(stream, { maxOutput: MAX_STREAM_SIZE, allocate }).length;
    if (stream.length <= MAX_STREAM_SIZE) {
      memory.set(stream, address);
      return stream.length;
    }
  } catch (error) {
    // The limit is the format's, and no option raises it.
    if (!(error instanceof LimitExceededError)) throw error;
  }
  throw new CorruptDataError(`the stream that ends at byte ${formatCount(reader.position)} is over 128 KiB.`);
}
