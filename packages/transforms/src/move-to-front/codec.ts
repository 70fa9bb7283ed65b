import { type Codec, defineCodec } from "@bitloom/core";
import { inverseMoveToFront, moveToFront } from "./transform.js";

export const moveToFrontCodec: Codec = defineCodec({
  id: "mtf",
  role: "transform",
  summary: "Move-to-front: replaces each byte by its depth in a stack of recently seen bytes.",
  encode: (input) => moveToFront(input),
  decode: (input) => inverseMoveToFront(input),
});
