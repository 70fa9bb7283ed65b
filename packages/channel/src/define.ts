import { assertBytes, BitloomError, type Codec, type Options } from "@bitloom/core";
import * as z from "zod/mini";
import type { ChannelCodec, Link } from "./link.js";
import { decodeStage, encodeStage, type StreamCode } from "./stage.js";

interface CodeDefinition<Schema extends z.ZodMiniObject, Code>
  extends Pick<Codec<Schema>, "id" | "summary" | "implied" | "examples" | "memory"> {
  readonly options: Schema;
  /** Whatever this refuses, the schema refuses. */
  build(options: z.output<Schema>): Code;
  stream(code: Code): StreamCode;
  link(code: Code): Link;
}

/** Declares a `protect` stage that keeps the contract in docs/formats/channel.md. */
export function defineCode<Schema extends z.ZodMiniObject, Code>(
  definition: CodeDefinition<Schema, Code>,
): ChannelCodec {
  const { build, stream, link, options: schema, ...descriptor } = definition;
  const codeFor = remembering((options: Options) => build(options as z.output<Schema>));
  return {
    ...descriptor,
    role: "protect",
    options: schema.check(buildable(codeFor) as z.core.$ZodCheck<unknown>),
    encode: (input, options, context) => {
      assertBytes(input);
      return encodeStage(stream(codeFor(options as Options)), input, context);
    },
    decode: (input, options, context) => {
      assertBytes(input);
      return decodeStage(descriptor.id, stream(codeFor(options as Options)), input, context);
    },
    link: (options) => link(codeFor(options)),
  } as ChannelCodec;
}

const REMEMBERED_CODES = 4;

/** Keeps the last few codes that were built, since a stage is called again for every block. */
function remembering<Settings, Code>(build: (settings: Settings) => Code): (settings: Settings) => Code {
  const codes = new Map<string, Code>();
  return (settings) => {
    const key = JSON.stringify(settings);
    const code = codes.get(key) ?? build(settings);
    codes.delete(key);
    codes.set(key, code);
    if (codes.size > REMEMBERED_CODES) codes.delete(codes.keys().next().value as string);
    return code;
  };
}

/** A check for a schema, which refuses the options that `build` refuses, for the same reason. */
function buildable<Settings>(build: (settings: Settings) => unknown): z.core.$ZodCheck<Settings> {
  return z.superRefine((settings: Settings, context) => {
    try {
      if (context.issues.length === 0) build(settings);
    } catch (error) {
      if (!(error instanceof BitloomError)) throw error;
      context.addIssue({ code: "custom", message: error.message });
    }
  });
}
