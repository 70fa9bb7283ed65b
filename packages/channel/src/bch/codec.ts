import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { defineCode } from "../define.js";
import { MAX_FIELD_BITS } from "../galois/extension-field.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer, option, optional, wideInteger } from "../options.js";
import { bchCoder, MAX_BCH_BITS, USUAL_ERRORS } from "./bch.js";

export const bchCodec: ChannelCodec = defineCode({
  id: "bch",
  summary: "A binary BCH code, or any cyclic code: corrects a fixed number of wrong bits in a codeword.",
  options: z
    .strictObject({
      n: option(
        integer(3, MAX_BCH_BITS),
        255,
        "The bits of a codeword. Below 2^m - 1 the code is shortened.",
      ),
      k: dependent(
        integer(1, MAX_BCH_BITS),
        191,
        "The data bits. Without k, t or a generator, 8 errors are corrected.",
      ),
      t: optional(integer(1, MAX_BCH_BITS), "The errors to correct, in place of k."),
      m: optional(integer(2, MAX_FIELD_BITS), "The field is GF(2^m), by default the least with room for n."),
      polynomial: optional(integer(7, 2 ** 17 - 1), "The field's primitive polynomial, such as 0x11d."),
      generator: optional(wideInteger(), "The generator of any cyclic code, such as 0x1f25."),
    })
    .check(
      z.overwrite((options) =>
        (options.k ?? options.t ?? options.generator) === undefined
          ? { ...options, t: USUAL_ERRORS }
          : options,
      ),
    ),
  examples: [
    { n: 15, k: 5 },
    { n: 300, t: 4, m: 10 },
    { n: 18, generator: "0x1f25" },
  ],
  build: ({ generator, ...rest }) =>
    bchCoder({ ...rest, generator: generator === undefined ? undefined : BigInt(generator) }),
  stream: blockStream,
  link: blockLink,
});
