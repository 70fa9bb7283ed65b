import { type Codec, defineCodec } from "@bitloom/core";
import { decodeCm, encodeCm } from "./cm.js";
import { cmMemory, MAX_LENGTH } from "./workspace.js";

export const cmCodec: Codec = defineCodec({
  id: "cm",
  role: "compress",
  summary: "Context mixing, with models for text, tables, records, machine code, sound and images.",
  memory: (size) => cmMemory(size),
  maxBlockSize: () => MAX_LENGTH,
  encode: (input, _options, context) => encodeCm(input, context),
  decode: (input, _options, context) => decodeCm(input, context),
});

export const contextMixingCodecs: readonly Codec[] = [cmCodec];
