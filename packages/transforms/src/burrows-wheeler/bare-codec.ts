import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type Codec,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import { chainCount } from "./chains.js";
import { restoreByContext, sortByContext } from "./transform.js";

/**
 * The stage `bwt` without the schema of its options, which would bring in zod. The format: the length and the row of
 * each chain as varints, then the column. Empty input stays empty.
 */
export const bareBurrowsWheelerCodec: Codec = {
  id: "bwt",
  role: "transform",
  summary: "Burrows-Wheeler transform: sorts the rotations, so that bytes with like contexts come together.",
  implied: { context: "right" },
  maxBlockSize: () => MAX_BLOCK_SIZE,
  readsInputFirst: true,
  memory: (size) => 6 * size,
  encode(input, options, { trace, allocate }) {
    assertBytes(input);
    if (input.length === 0) return new Uint8Array(0);
    const { column, rows } = sortByContext(input, chainCount(input.length), options, trace);
    const header = new ByteWriter().writeVarint(input.length);
    for (const row of rows) header.writeVarint(row);
    return concatBytes([header.toBytes(), column], allocate);
  },
  decode(input, options, { maxOutput, allocate }) {
    assertBytes(input);
    if (input.length === 0) return new Uint8Array(0);
    const reader = new ByteReader(input);
    const length = reader.readVarint();
    checkOutputSize(length, maxOutput);
    const rows = Array.from({ length: chainCount(length) }, () => reader.readVarint());
    const column = reader.readBytes(length);
    if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the last column.`);
    return concatBytes([restoreByContext({ column, rows }, options)], allocate);
  },
};
