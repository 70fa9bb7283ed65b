import { type Codec, defineCodec } from "@bitloom/core";
import * as z from "zod/mini";
import { decodeLzfg, encodeLzfg, LZFG_WINDOW } from "./lzfg.js";
import { windowOption } from "./options.js";

export const lzfgCodec: Codec = defineCodec({
  id: "lzfg",
  role: "compress",
  summary:
    "Fiala and Greene's method: runs of literals, and copies that start where an earlier phrase started.",
  options: z.strictObject({ window: windowOption(LZFG_WINDOW) }),
  examples: [{ window: 100 }],
  memory: (size) => 4 * size,
  encode: encodeLzfg,
  decode: decodeLzfg,
});
