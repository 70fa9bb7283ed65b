import * as z from "zod/mini";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { integer, option } from "../options.js";
import { blockLink } from "./link.js";
import { MAX_REPETITIONS, repetitionCoder } from "./repetition.js";
import { blockStream } from "./stream.js";

export const repetitionCodec: ChannelCodec = defineCode({
  id: "repetition",
  summary: "Sends every bit n times, and decodes by majority.",
  options: z.strictObject({ n: option(integer(1, MAX_REPETITIONS), 3, "The copies of each bit.") }),
  examples: [{ n: 4 }],
  build: repetitionCoder,
  stream: blockStream,
  link: blockLink,
});
