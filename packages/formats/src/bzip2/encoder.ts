import { BitWriter } from "@bitloom/bitio";
import {
  BadOptionsError,
  type ByteQueue,
  type ChunkTransform,
  checkInteger,
  checkOptions,
} from "@bitloom/core";
import { type Coder, type Coding, runChunks, STARVED } from "@bitloom/core/coders";
import { type EncodedBzip2Block, encodeBzip2Block } from "./block-encoder.js";
import { streamCrc } from "./crc.js";
import { DIGIT_ZERO, END_MARK, MAGIC } from "./layout.js";
import { type Bzip2Block, splitBlocks } from "./splitter.js";

/** What the bzip2 encoders take. */
export interface Bzip2Options {
  /** The block size, in units of 100,000 bytes: from 1 to 9, the default. */
  readonly level?: number;
}

/** Applies `encodeBzip2Block` to each block, perhaps on other threads, and yields the results in order. */
export type Bzip2BlockMapper = (blocks: AsyncIterable<Bzip2Block>) => AsyncIterable<EncodedBzip2Block>;

/** Joins blocks, which end at any bit, into one stream. */
class StreamWriter {
  /** What has not gone out yet: the header, or the bits short of a byte. */
  #writer = new BitWriter();
  #crc = 0;

  constructor(level: number) {
    for (const byte of [...MAGIC, DIGIT_ZERO + level]) this.#writer.writeBits(byte, 8);
  }

  /** Adds a block, and returns the whole bytes that are now ready. */
  add({ bytes, bitLength, crc }: EncodedBzip2Block): Uint8Array {
    this.#crc = streamCrc(this.#crc, crc);
    const held = this.#writer.position;
    const [start, shift] = [held >> 3, held & 7];
    const joined = new Uint8Array(start + bytes.length + 1);
    joined.set(this.#writer.toBytes());
    let carry = joined[start];
    for (let index = 0; index < bytes.length; index++) {
      joined[start + index] = carry | (bytes[index] >> shift);
      carry = bytes[index] << (8 - shift);
    }
    joined[start + bytes.length] = carry;

    const [whole, spare] = [(held + bitLength) >> 3, (held + bitLength) & 7];
    this.#writer = new BitWriter();
    this.#writer.writeBits(joined[whole] >> (8 - spare), spare);
    return joined.subarray(0, whole);
  }

  finish(): Uint8Array {
    for (const half of END_MARK) this.#writer.writeBits(half, 24);
    this.#writer.writeBits(this.#crc, 32);
    return this.#writer.toBytes();
  }
}

function levelOf(options: Bzip2Options): number {
  const { level = 9 } = checkOptions(options);
  return checkInteger("level", level, 1, 9);
}

export function bzip2Encoder(options: Bzip2Options): Coder {
  const level = levelOf(options);
  return function* (queue: ByteQueue): Coding {
    const writer = new StreamWriter(level);
    for (const block of splitBlocks(queue, level)) {
      yield block === STARVED ? STARVED : writer.add(encodeBzip2Block(block));
    }
    yield writer.finish();
  };
}

function badMapper(): BadOptionsError {
  return new BadOptionsError("mapBlocks must yield encodeBzip2Block(block) for every block, in their order.");
}

/** Gives the same bytes as `bzip2Encoder`, but lets the caller decide where blocks are compressed. */
export function mappedBzip2Encoder(options: Bzip2Options, mapBlocks: Bzip2BlockMapper): ChunkTransform {
  const level = levelOf(options);
  return async function* (source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    const writer = new StreamWriter(level);
    // A block that is lost or out of order would make a valid file of other data, so each is accounted for.
    const awaited: number[] = [];
    let allGiven = false;
    async function* blocks(): AsyncGenerator<Bzip2Block> {
      for await (const block of runChunks((queue) => splitBlocks(queue, level), source)) {
        awaited.push(block.crc);
        yield block;
      }
      allGiven = true;
    }
    for await (const block of mapBlocks(blocks())) {
      if (block?.bitLength === undefined || block.crc !== awaited.shift()) throw badMapper();
      yield writer.add(block);
    }
    if (!allGiven || awaited.length > 0) throw badMapper();
    yield writer.finish();
  };
}
