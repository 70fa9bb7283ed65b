import type { ByteQueue } from "@bitloom/core";
import type { STARVED } from "@bitloom/core/coders";
import { blockCrc } from "./crc.js";
import { BYTES_PER_LEVEL, RUN_THRESHOLD } from "./layout.js";

/** A block that is ready to be compressed. It is plain data, so it can go to another thread. */
export interface Bzip2Block {
  /** Its bytes, with their runs shortened. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The CRC of its bytes as they were. */
  readonly crc: number;
}

/** The bzip2 program starts no run in a block's last 19 bytes, and some decoders count on that. */
const MARGIN = 19;
const LONGEST_RUN = 255;

/** Fills a block, shortening runs. A block ends only between runs, wherever the input's chunks end. */
class BlockFiller {
  readonly #buffer: Uint8Array<ArrayBuffer>;
  #length = 0;
  #crc = 0;
  #runByte = -1;
  #runLength = 0;

  constructor(size: number) {
    this.#buffer = new Uint8Array(size);
  }

  get empty(): boolean {
    return this.#length === 0;
  }

  /** Takes as many bytes as fit, and returns their number. */
  add(input: Uint8Array): number {
    const buffer = this.#buffer;
    const full = buffer.length - MARGIN;
    let length = this.#length;
    let runByte = this.#runByte;
    let runLength = this.#runLength;
    let index = 0;
    for (; index < input.length; index++) {
      const byte = input[index];
      if (byte !== runByte || runLength === LONGEST_RUN) {
        if (length >= full) break;
        buffer[length++] = runByte = byte;
        runLength = 1;
      } else if (++runLength > RUN_THRESHOLD) {
        buffer[length - 1] = runLength - RUN_THRESHOLD;
      } else {
        buffer[length++] = byte;
        if (runLength === RUN_THRESHOLD) buffer[length++] = 0;
      }
    }
    this.#length = length;
    this.#runByte = runByte;
    this.#runLength = runLength;
    this.#crc = blockCrc(input.subarray(0, index), this.#crc);
    return index;
  }

  /** Hands over the block, and starts the next. */
  finish(): Bzip2Block {
    const block = { bytes: this.#buffer.slice(0, this.#length), crc: this.#crc };
    this.#length = this.#crc = 0;
    this.#runByte = -1;
    return block;
  }
}

/** Cuts the input into blocks, where the bzip2 program does. */
export function* splitBlocks(queue: ByteQueue, level: number): Generator<Bzip2Block | typeof STARVED> {
  const filler = new BlockFiller(level * BYTES_PER_LEVEL);
  while (yield* queue.waitFor(1)) {
    queue.take(filler.add(queue.bytes));
    if (queue.length > 0) yield filler.finish();
  }
  if (!filler.empty) yield filler.finish();
}
