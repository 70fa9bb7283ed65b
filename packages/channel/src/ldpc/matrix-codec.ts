import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { MAX_ITERATIONS, USUAL_ITERATIONS } from "../checks.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { integer, option, optional } from "../options.js";
import { asBlockCoder } from "../soft/block.js";
import { numbersIn } from "../table-text.js";
import { fromChecks, MAX_MATRIX_BITS, matrixCoder } from "./matrix.js";

/** The ten edges of the complete graph on five points, with a check for each point. */
const USUAL_CHECKS = "0_1_2_3/0_4_5_6/1_4_7_8/2_5_7_9/3_6_8_9";

export const matrixLdpcCodec: ChannelCodec = defineCode({
  id: "ldpc-matrix",
  summary: "The LDPC code of a check matrix of your own, with an encoder found for it.",
  options: z.strictObject({
    checks: option(
      z.string().check(z.regex(/^\d[\d_/]*$/, "write positions joined by _, and checks joined by /.")),
      USUAL_CHECKS,
      "The positions in each check, from 0. In simulate, alist=PATH reads them from a file.",
    ),
    n: optional(integer(2, MAX_MATRIX_BITS), "The bits of a codeword, if the last are in no check."),
    iterations: option(integer(1, MAX_ITERATIONS), USUAL_ITERATIONS, "The most passes over the checks."),
  }),
  examples: [],
  build: ({ checks, n, iterations }) =>
    asBlockCoder(matrixCoder(fromChecks(checks.split("/").map(numbersIn), n), { iterations })),
  stream: blockStream,
  link: blockLink,
});
