import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { defineCode } from "../define.js";
import { MAX_FIELD_BITS } from "../galois/extension-field.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer, optional } from "../options.js";
import { bitCoder } from "./bit-coder.js";
import { reedSolomonLink } from "./link.js";
import {
  checkedParameters,
  isBytewise,
  resolveParameters,
  STANDARD_NAMES,
  standardFault,
} from "./parameters.js";
import { reedSolomonStream } from "./stream.js";
import { buildTables } from "./tables.js";

const MAX_ORDER = 2 ** MAX_FIELD_BITS - 1;

export const reedSolomonCodec: ChannelCodec = defineCode({
  id: "rs",
  summary:
    "Reed-Solomon: corrects one wrong symbol, usually a byte, for every two parity symbols of a codeword.",
  options: z
    .strictObject({
      parity: dependent(
        integer(1, MAX_ORDER - 1),
        32,
        "The parity symbols of a codeword, below its length n.",
      ),
      n: dependent(
        integer(2, MAX_ORDER),
        255,
        "The symbols of a codeword. Below 2^m - 1 the code is shortened.",
      ),
      polynomial: dependent(
        integer(0xb, 2 * MAX_ORDER + 1),
        0x11d,
        "The field's primitive polynomial, such as 0x11d.",
      ),
      firstRoot: dependent(
        integer(0, MAX_ORDER - 1),
        0,
        "The generator's roots are x^(rootStep * i), for i from this on.",
      ),
      rootStep: dependent(integer(1, MAX_ORDER - 1), 1, "The step between the exponents of the roots."),
      dualBasis: dependent(z.boolean(), false, "Whether bytes are written in the dual basis of CCSDS."),
      m: dependent(integer(3, MAX_FIELD_BITS), 8, "The bits of a symbol: the field is GF(2^m)."),
      element: optional(integer(2, MAX_ORDER), "The primitive element to take for x, if x is not one."),
      standard: z
        .optional(z.enum(STANDARD_NAMES))
        .check(z.describe("Sets the defaults of the other options.")),
    })
    .check(
      z.superRefine((options, context) => {
        const message = standardFault(options);
        if (message) context.addIssue({ code: "custom", message });
      }),
    )
    // A file records the parameters, and not the name that stood for them.
    .check(z.overwrite(resolveParameters)),
  implied: { n: 255, polynomial: 0x11d, firstRoot: 0, rootStep: 1, dualBasis: false },
  examples: [
    { standard: "ccsds" },
    { standard: "dvb" },
    { standard: "qr", n: 26, parity: 10 },
    { m: 5, parity: 6 },
  ],
  build: (options) => (isBytewise(options) ? buildTables(options) : bitCoder(checkedParameters(options))),
  stream: (code) => ("field" in code ? reedSolomonStream(code) : blockStream(code)),
  link: (code) => ("field" in code ? reedSolomonLink(code) : blockLink(code)),
});
