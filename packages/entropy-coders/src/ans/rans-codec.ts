import { type Codec, defineCodec } from "@bitloom/core";
import { checkAlphabet } from "../checks.js";
import { decodeRans, encodeRans, ransKernel } from "./rans.js";
import { traceAns } from "./trace.js";

export const ransCodec: Codec = defineCodec({
  id: "rans",
  role: "compress",
  summary: "Range ANS, built from the counts of the bytes.",
  encode(input, _options, { trace, alphabetSize }) {
    const encoded = encodeRans(checkAlphabet(input, alphabetSize));
    if (trace) traceAns(ransKernel(), input, encoded, trace);
    return encoded;
  },
  decode: (input, _options, context) => decodeRans(input, context),
});
