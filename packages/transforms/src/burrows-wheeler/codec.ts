import { ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  type Codec,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  defineCodec,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import * as z from "zod/mini";
import { chainCount } from "./chains.js";
import { restoreByContext, sortByContext } from "./transform.js";

/** The format: the length and the row of each chain as varints, then the column. Empty input stays empty. */
export const burrowsWheelerCodec: Codec = defineCodec({
  id: "bwt",
  role: "transform",
  summary: "Burrows-Wheeler transform: sorts the rotations, so that bytes with like contexts come together.",
  options: z.strictObject({
    context: z
      ._default(z.enum(["right", "left"]), "right")
      .check(z.describe("Sorts each byte by what follows it, or by what precedes it, read backwards.")),
  }),
  implied: { context: "right" },
  examples: [{ context: "left" }],
  maxBlockSize: () => MAX_BLOCK_SIZE,
  memory: (size) => 6 * size,
  encode(input, options, { trace, allocate }) {
    if (input.length === 0) return new Uint8Array(0);
    const { column, rows } = sortByContext(input, chainCount(input.length), options, trace);
    const header = new ByteWriter().writeVarint(input.length);
    for (const row of rows) header.writeVarint(row);
    return concatBytes([header.toBytes(), column], allocate);
  },
  decode(input, options, { maxOutput, allocate }) {
    if (input.length === 0) return new Uint8Array(0);
    const reader = new ByteReader(input);
    const length = reader.readVarint();
    checkOutputSize(length, maxOutput);
    const rows = Array.from({ length: chainCount(length) }, () => reader.readVarint());
    const column = reader.readBytes(length);
    if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the last column.`);
    return concatBytes([restoreByContext({ column, rows }, options)], allocate);
  },
});
