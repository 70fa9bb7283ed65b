import * as z from "zod/mini";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer } from "../options.js";
import { reedSolomonLink } from "./link.js";
import { resolveParameters, STANDARD_NAMES } from "./parameters.js";
import { reedSolomonStream } from "./stream.js";
import { buildTables } from "./tables.js";

export const reedSolomonCodec: ChannelCodec = defineCode({
  id: "rs",
  summary: "Reed-Solomon over GF(256): corrects one wrong byte in a codeword for every two parity bytes.",
  options: z
    .strictObject({
      parity: dependent(integer(1, 254), 32, "The parity bytes of a codeword, below its length n."),
      n: dependent(integer(2, 255), 255, "The bytes of a codeword. Below 255 the code is shortened."),
      polynomial: dependent(integer(0x100, 0x1ff), 0x11d, "The field's primitive polynomial, such as 0x11d."),
      firstRoot: dependent(
        integer(0, 254),
        0,
        "The generator's roots are x^(rootStep * i), for i from this on.",
      ),
      rootStep: dependent(integer(1, 254), 1, "The step between the exponents of the roots."),
      dualBasis: dependent(z.boolean(), false, "Whether bytes are written in the dual basis of CCSDS."),
      standard: z
        .optional(z.enum(STANDARD_NAMES))
        .check(z.describe("Sets the defaults of the other options.")),
    })
    // A file records the parameters, and not the name that stood for them.
    .check(z.overwrite(resolveParameters)),
  implied: { n: 255, polynomial: 0x11d, firstRoot: 0, rootStep: 1, dualBasis: false },
  examples: [{ standard: "ccsds" }, { standard: "dvb" }, { standard: "qr", n: 26, parity: 10 }],
  build: buildTables,
  stream: reedSolomonStream,
  link: reedSolomonLink,
});
