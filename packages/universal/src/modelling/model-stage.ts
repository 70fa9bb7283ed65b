import {
  type Codec,
  type CodecContext,
  defineCodec,
  type Model,
  type ModelDefinition,
  type OptionsSchema,
} from "@bitloom/core";
import { decodeRange, encodeRange } from "@bitloom/entropy-coders";

/** A model as a stage of its own, with the same id and options. It writes what `range:model=ID` writes. */
export function modelStage<Schema extends OptionsSchema>({
  create,
  ...descriptor
}: ModelDefinition<Schema>): Codec<Schema> {
  const fresh = (options: Parameters<typeof create>[0], { alphabetSize = 256, trace }: CodecContext): Model =>
    create(options, { alphabetSize, trace });
  return defineCodec({
    ...descriptor,
    role: "compress",
    encode: (input, options, context) => encodeRange(input, fresh(options, context), context),
    decode: (input, options, context) => decodeRange(input, fresh(options, context), context),
  });
}
