import { assertBytes, type Codec, checkOutputSize, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { openDictionary, STANDARD_MEMORY } from "./dictionary.js";
import { decodeMessage, decodePiece, encodeMessage, encodePiece } from "./forms.js";

export const messageCodec: Codec = defineCodec({
  id: "message",
  role: "compress",
  summary:
    "Compresses small input with no header or tables, and with the help of a dictionary if one is given.",
  options: z.strictObject({
    method: z
      ._default(z.enum(["small", "fast"]), "small")
      .check(z.describe("small mixes contexts, and fast is LZ77 with fixed prefix codes.")),
  }),
  implied: { method: "small" },
  examples: [{ method: "fast" }],
  // The trained state and its copy, for each method.
  memory: (size) => size + 4 * STANDARD_MEMORY,
  encode: (input, { method }, { dictionary }) => {
    assertBytes(input);
    return encodeMessage(openDictionary(dictionary).sharedState(method), input, 0, 0);
  },
  decode: (input, { method }, { dictionary, maxOutput }) => {
    assertBytes(input);
    return decodeMessage(openDictionary(dictionary).sharedState(method), input, input.length, 0, maxOutput);
  },
  createEncoder({ method }, { dictionary }) {
    const state = openDictionary(dictionary).startSession(method, STANDARD_MEMORY);
    return (piece) => encodePiece(state, piece);
  },
  createDecoder({ method }, { dictionary, maxOutput }) {
    const state = openDictionary(dictionary).startSession(method, STANDARD_MEMORY);
    return (code, size) => {
      checkOutputSize(size, maxOutput);
      return decodePiece(state, code, size);
    };
  },
});
