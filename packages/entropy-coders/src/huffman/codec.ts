import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { checkAlphabet } from "../checks.js";
import { decodeHuffman, encodeHuffman } from "./huffman.js";
import { decodeWithTree, encodeWithTree, traceHuffman } from "./textbook.js";

export const huffmanCodec: Codec = defineCodec({
  id: "huffman",
  role: "compress",
  summary: "Huffman's code, built from the counts of the bytes.",
  options: z.strictObject({
    table: z
      ._default(z.enum(["lengths", "tree", "levels"]), "lengths")
      .check(
        z.describe(
          "How the code is sent: lengths is the fast format; tree sends its shape, and levels the letters at each depth.",
        ),
      ),
  }),
  implied: { table: "lengths" },
  examples: [{ table: "tree" }, { table: "levels" }],
  encode(input, { table }, context) {
    if (table === "tree" || table === "levels") return encodeWithTree(input, table, context);
    const encoded = encodeHuffman(checkAlphabet(input, context.alphabetSize));
    if (context.trace) traceHuffman(input, encoded, context.trace);
    return encoded;
  },
  decode: (input, { table }, context) =>
    table === "tree" || table === "levels"
      ? decodeWithTree(input, table, context)
      : decodeHuffman(input, context),
});
