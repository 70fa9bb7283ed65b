import * as z from "zod/mini";
import { bytesFor, countDifferences, pack, soften } from "../bits.js";
import { defineCode } from "../define.js";
import type { ChannelCodec, Link } from "../link.js";
import { option } from "../options.js";
import type { StreamCode } from "../stage.js";
import { likeliestMessage } from "./convolutional.js";
import { convolve, convolveBits } from "./encoder.js";
import { buildTrellis, encodedBits, type Trellis } from "./trellis.js";
import { viterbi, windowMemory } from "./viterbi.js";

/** The whole input is one codeword. */
function convolutionalStream(trellis: Trellis): StreamCode {
  return {
    encodedBits: (dataBits) => encodedBits(trellis, dataBits),
    encode: (input, dataBits, trace) => convolve(trellis, input, dataBits, trace),
    decode(input, dataBits) {
      const output = bytesFor(dataBits);
      const unique = viterbi(trellis, input, dataBits, (bits, position) =>
        pack(bits, bits.length, output, position),
      );
      const sent = convolve(trellis, output, dataBits);
      const corrected = countDifferences(sent, input, encodedBits(trellis, dataBits));
      return { output, corrected, failed: Number(!unique) };
    },
  };
}

function convolutionalLink(trellis: Trellis): Link {
  return {
    encode: (bits) => convolveBits(trellis, bits),
    decode: (soft, dataBits) => soften(likeliestMessage(trellis, soft, dataBits)[0]),
  };
}

function parseGenerators(text: string): number[] {
  return text.split("/").map((octal) => Number.parseInt(octal, 8));
}

export const convolutionalCodec: ChannelCodec = defineCode({
  id: "convolutional",
  summary: "A terminated convolutional code, with Viterbi decoding: corrects scattered wrong bits.",
  options: z.strictObject({
    generators: option(
      z.string().check(z.regex(/^[0-7]+(\/[0-7]+)+$/, "write two or more octal numbers, like 171/133.")),
      "171/133",
      "The generators in octal, joined by slashes. The longest gives the constraint length.",
    ),
    puncture: option(z.string(), "none", "The bits to send, like 101/110, or a rate: 2/3, 3/4, 5/6 or 7/8."),
  }),
  implied: { generators: "171/133", puncture: "none" },
  examples: [{ generators: "7/5" }, { puncture: "3/4" }, { generators: "557/663/711" }],
  memory: (size, { generators }) => {
    const taps = parseGenerators(generators);
    return windowMemory(32 - Math.clz32(Math.max(...taps))) + (2 * taps.length + 1) * size;
  },
  build: ({ generators, puncture }) => buildTrellis({ generators: parseGenerators(generators), puncture }),
  stream: convolutionalStream,
  link: convolutionalLink,
});
