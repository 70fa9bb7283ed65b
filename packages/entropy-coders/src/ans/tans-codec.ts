import { type Codec, defineCodec } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";
import { decodeTans, encodeTans, tansKernel } from "./tans.js";
import { traceAns } from "./trace.js";

export const tansCodec: Codec = defineCodec({
  id: "tans",
  role: "compress",
  summary: "Tabled ANS, built from the counts of the bytes.",
  encode(input, _options, { trace, alphabetSize }) {
    const encoded = encodeTans(checkAlphabet(input, alphabetSize));
    if (trace) traceAns(tansKernel(), input, encoded, trace);
    return encoded;
  },
  decode: (input, _options, context) => decodeTans(input, context),
});
