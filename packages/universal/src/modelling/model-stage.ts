import {
  type Codec,
  type CodecContext,
  defineCodec,
  type Model,
  type ModelDefinition,
  type OptionsSchema,
} from "@bitloom/core";
import { decodeRange, encodeRange } from "@bitloom/entropy-coders";
import { recycleArena } from "./arena.js";

/** A model as a stage of its own, with the same id and options. It writes what `range:model=ID` writes. */
export function modelStage<Schema extends OptionsSchema>({
  create,
  ...descriptor
}: ModelDefinition<Schema>): Codec<Schema> {
  const run =
    (code: (input: Uint8Array, model: Model, context: CodecContext) => Uint8Array): Codec<Schema>["encode"] =>
    (input, options, context) => {
      const model = create(options, { alphabetSize: context.alphabetSize ?? 256, trace: context.trace });
      const output = code(input, model, context);
      recycleArena(model);
      return output;
    };
  return defineCodec({ ...descriptor, role: "compress", encode: run(encodeRange), decode: run(decodeRange) });
}
