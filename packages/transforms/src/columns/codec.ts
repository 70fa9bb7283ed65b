import { type Codec, defineCodec } from "@bitloom/core";
import { inverseSplitColumns } from "./inverse.js";
import { MAX_TABLE_SIZE } from "./table.js";
import { splitColumns } from "./transform.js";

export const columnsCodec: Codec = defineCodec({
  id: "columns",
  role: "transform",
  summary: "Splits delimited text, such as CSV, into its columns, and codes decimals and dates as numbers.",
  maxBlockSize: () => MAX_TABLE_SIZE,
  // At worst there is a cell for each byte, with its two ends and its number.
  memory: (size) => 18 * size,
  encode: (input, _options, context) => splitColumns(input, context),
  decode: (input, _options, context) => inverseSplitColumns(input, context),
});
