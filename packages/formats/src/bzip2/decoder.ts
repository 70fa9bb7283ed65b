import type { ByteQueue } from "@bitloom/core";
import { type Coder, type Coding, type DelimitedOptions, decodeMembers } from "@bitloom/core/coders";
import { BitIntake } from "./bit-intake.js";
import { BlockDecoder } from "./block-decoder.js";
import { readBlock } from "./block-reader.js";
import { streamCrc } from "./crc.js";
import { BLOCK_MARK, DIGIT_ZERO, END_MARK, MAGIC } from "./layout.js";

/** The header of a bzip2 stream, whose `level` is its block size in units of 100,000 bytes. */
export interface Bzip2Header {
  readonly level: number;
}

/** What the bzip2 decoders take. */
export interface Bzip2DecodeOptions extends DelimitedOptions {
  /** Receives the header of each stream in the file, before any of its data. */
  readonly onHeader?: (header: Bzip2Header) => void;
}

function* decodeOneStream(queue: ByteQueue, blocks: BlockDecoder, { onHeader }: Bzip2DecodeOptions): Coding {
  queue.take(MAGIC.length);
  const bits = new BitIntake(queue);
  const level = (yield* bits.read(8)) - DIGIT_ZERO;
  if (level < 1 || level > 9) throw bits.damaged("the level is not a digit from 1 to 9");
  onHeader?.({ level });

  let crc = 0;
  for (;;) {
    const high = yield* bits.read(24);
    const low = yield* bits.read(24);
    if (high === END_MARK[0] && low === END_MARK[1]) break;
    if (high !== BLOCK_MARK[0] || low !== BLOCK_MARK[1]) throw bits.damaged("a block's mark is missing");
    const block = yield* readBlock(bits);
    yield* blocks.decode(block, level, bits);
    crc = streamCrc(crc, block.crc);
  }
  if ((yield* bits.read(32)) !== crc) throw bits.damaged("stream checksum mismatch");
  bits.close();
}

export function bzip2Decoder(options: Bzip2DecodeOptions): Coder {
  return (queue: ByteQueue): Coding => {
    const blocks = new BlockDecoder();
    return decodeMembers(queue, "bzip2", MAGIC, () => decodeOneStream(queue, blocks, options), options);
  };
}
