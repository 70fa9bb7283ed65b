import { ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  type Codec,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  defineCodec,
  MAX_BLOCK_SIZE,
} from "@bitloom/core";
import { chainCount, restoreRotations, sortRotations } from "./chains.js";

/** The format: the length and the row of each chain as varints, then the column. Empty input stays empty. */
export const burrowsWheelerCodec: Codec = defineCodec({
  id: "bwt",
  role: "transform",
  summary: "Burrows-Wheeler transform: sorts the rotations, so that bytes with like contexts come together.",
  maxBlockSize: () => MAX_BLOCK_SIZE,
  memory: (size) => 6 * size,
  encode(input) {
    if (input.length === 0) return new Uint8Array(0);
    const { column, rows } = sortRotations(input, chainCount(input.length));
    const header = new ByteWriter().writeVarint(input.length);
    for (const row of rows) header.writeVarint(row);
    return concatBytes([header.toBytes(), column]);
  },
  decode(input, _options, { maxOutput }) {
    if (input.length === 0) return new Uint8Array(0);
    const reader = new ByteReader(input);
    const length = reader.readVarint();
    checkOutputSize(length, maxOutput);
    const rows = Array.from({ length: chainCount(length) }, () => reader.readVarint());
    const column = reader.readBytes(length);
    if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the last column.`);
    return restoreRotations({ column, rows });
  },
});
