// A library with an asynchronous start becomes a plugin like this: the descriptor is made once it has loaded.

import { type Codec, defineCodec } from "@bitloom/core";
import { decodeWhole, encodeWhole } from "@bitloom/core/coders";
import * as z from "zod/mini";
import { copying, type DecoderLoader, type Writer } from "./run.js";

/** A format as a stage, whose output is a file of that format. */
export async function loadStage(
  id: string,
  summary: string,
  writer: Writer,
  loadDecoder: DecoderLoader,
): Promise<Codec> {
  const [open, decoder] = await Promise.all([writer.load(), loadDecoder()]);
  const { least, most, usual } = writer.levels;
  return defineCodec({
    id,
    role: "compress",
    summary,
    options: z.strictObject({
      level: z
        ._default(z.int().check(z.gte(least), z.lte(most)), usual)
        .check(z.describe(`${least} is fastest and ${most} smallest`)),
    }),
    examples: [{ level: 9 }],
    encode: (input, { level }) => encodeWhole(() => open(level), input),
    decode: (input, _options, { maxOutput }) => decodeWhole(copying(decoder({})), input, { maxOutput }),
  });
}
