import { type Codec, defineCodec } from "@bitloom/core";
import { absoluteAddresses, inverseAbsoluteAddresses } from "./transform.js";

export const addressesCodec: Codec = defineCodec({
  id: "addresses",
  role: "transform",
  summary: "Finds x86 and ARM64 machine code, and makes the addresses of its calls and data absolute.",
  encode: (input, _options, context) => absoluteAddresses(input, context),
  decode: (input, _options, context) => inverseAbsoluteAddresses(input, context),
});
