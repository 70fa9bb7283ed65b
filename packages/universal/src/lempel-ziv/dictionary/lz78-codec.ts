import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLz78, encodeLz78, LZ78_BITS } from "./lz78.js";
import { bitsOption, dictionaryMemory } from "./options.js";

export const lz78Codec: Codec = defineCodec({
  id: "lz78",
  role: "compress",
  summary: "A growing dictionary: each phrase is the index of an earlier phrase and one new letter.",
  options: z.strictObject({ bits: bitsOption(1, LZ78_BITS) }),
  examples: [{ bits: 4 }, { bits: 20 }],
  memory: dictionaryMemory,
  encode: encodeLz78,
  decode: decodeLz78,
});
