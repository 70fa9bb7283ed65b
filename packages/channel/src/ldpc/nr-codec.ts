import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { MAX_ITERATIONS, USUAL_ITERATIONS } from "../checks.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer, option, optional } from "../options.js";
import { asBlockCoder, decodesCleanWords } from "../soft/block.js";
import { MAX_SENT_BITS, type NrLdpcSettings, nrLdpcCoder, nrLdpcSizes } from "./nr.js";
import { MAX_LIFTING, MAX_NR_BITS } from "./nr-graph.js";

/** Names the least n that can be decoded. Whole symbols are counted, up to 4k bits. */
function suggestLength(settings: NrLdpcSettings): string {
  const { n, k } = nrLdpcSizes(settings);
  const { bitsPerSymbol = 1 } = settings;
  const most = Math.floor((4 * k - 1) / bitsPerSymbol);
  let [low, high] = [n / bitsPerSymbol, most];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (decodesCleanWords(nrLdpcCoder({ ...settings, n: middle * bitsPerSymbol }))) high = middle;
    else low = middle;
  }
  return high < most ? `The nearest n that works is ${high * bitsPerSymbol}.` : "Raise n, or the iterations.";
}

export const nrLdpcCodec: ChannelCodec = defineCode({
  id: "ldpc-nr",
  summary: "The LDPC codes of 5G's data channels, at any rate, decoded by layered belief propagation.",
  options: z
    .strictObject({
      n: dependent(integer(2, MAX_SENT_BITS), 1024, "The bits that are sent; by default twice k."),
      k: dependent(integer(1, MAX_NR_BITS), 512, "The data bits; by default half of n."),
      iterations: option(integer(1, MAX_ITERATIONS), USUAL_ITERATIONS, "The most passes over the checks."),
      baseGraph: optional(z.literal([1, 2]), "The base graph, by default as the standard chooses it."),
      z: optional(integer(2, MAX_LIFTING), "The lifting size, by default as the standard chooses it."),
      bitsPerSymbol: option(
        z.literal([1, 2, 4, 6, 8]),
        1,
        "Interleaves the bits for a modulation of this many.",
      ),
    })
    .check(z.overwrite((options) => ({ ...options, ...nrLdpcSizes(options) }))),
  implied: { bitsPerSymbol: 1 },
  examples: [
    { n: 878, k: 698, iterations: 10 },
    { n: 360, k: 40, bitsPerSymbol: 4 },
  ],
  build: (options) => asBlockCoder(nrLdpcCoder(options), () => suggestLength(options)),
  stream: blockStream,
  link: blockLink,
});
