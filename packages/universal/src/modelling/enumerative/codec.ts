import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeEnumerative, ENUMERATIVE_BLOCK_LIMIT, encodeEnumerative } from "./enumerative.js";

export const enumerativeCodec: Codec = defineCodec({
  id: "enumerative",
  role: "compress",
  summary:
    "Enumerative coding: the counts of the letters, then the word's rank among all words with those counts.",
  options: z.strictObject({
    composition: z
      ._default(z.enum(["rank", "sorted"]), "sorted")
      .check(
        z.describe(
          "Sends the counts as their rank among all compositions, or sorted and then given to letters.",
        ),
      ),
  }),
  implied: { composition: "sorted" },
  examples: [{ composition: "rank" }],
  maxBlockSize: () => ENUMERATIVE_BLOCK_LIMIT,
  encode: encodeEnumerative,
  decode: decodeEnumerative,
});
