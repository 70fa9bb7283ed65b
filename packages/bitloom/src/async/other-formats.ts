import {
  BadOptionsError,
  checkChoice,
  concatBytes,
  DEFAULT_MAX_OUTPUT,
  isDamage,
  UnknownCodecError,
  UnsupportedError,
} from "@bitloom/core";
import type { FormatCoder } from "../formats/coders.js";
import { detectFormat, FORMAT_SIGNATURES } from "../formats/signatures.js";
import type { CallInput } from "./call-input.js";
import type { Call } from "./tasks.js";

type Bytes = Uint8Array<ArrayBuffer>;
export type Coders = Readonly<Record<string, () => Promise<FormatCoder>>>;

/** Progress is reported after each slice of this size. */
const SLICE_SIZE = 1_048_576;
/** The options that mean something in a format other than .blm. One object may serve both directions. */
const OPTIONS = ["format", "level", "maxOutput", "memory"];

/** Does a call in the format that it names or, when decompressing, in the one that its input starts like. */
export async function codeOtherFormat(
  coders: Coders,
  call: Call,
  input: CallInput,
  asBlm: () => Promise<Bytes>,
): Promise<Bytes> {
  const { format } = call.settings;
  const readable = FORMAT_SIGNATURES.filter(({ tool }) => !tool).map(({ name }) => name);
  if (format !== undefined) checkChoice("the format", format, ["blm", ...readable]);
  if (format === "blm") return asBlm();
  if (call.direction === "compress") return format ? compressAs(coders, format, call, input) : asBlm();
  if (format) return decompressAs(coders, format, call, input);

  const detected = detectFormat(input.head)?.name;
  if (!detected) return asBlm();
  try {
    return await decompressAs(coders, detected, call, input);
  } catch (error) {
    if (call.salvages || !(isDamage(error) || error instanceof UnsupportedError)) throw error;
    // Damage can make the start of a protected file look like that of another format.
    return asBlm().catch(() => Promise.reject(error));
  }
}

function load(coders: Coders, format: string): Promise<FormatCoder> {
  if (coders[format]) return coders[format]();
  throw new UnknownCodecError(`this worker lacks the format ${format}.`);
}

async function compressAs(
  coders: Coders,
  format: string,
  { settings }: Call,
  input: CallInput,
): Promise<Bytes> {
  const stray = Object.keys(settings).find((name) => !OPTIONS.includes(name));
  if (stray)
    throw new BadOptionsError(`the format ${format} takes no ${stray}, which is for .blm. It takes a level.`);
  const coder = await load(coders, format);
  if (!coder.encode) throw new UnsupportedError(`Bitloom reads the ${format} format, but does not write it.`);
  return pipe(input, coder.encode({ level: settings.level }));
}

async function decompressAs(
  coders: Coders,
  format: string,
  { settings, salvages }: Call,
  input: CallInput,
): Promise<Bytes> {
  const tool = FORMAT_SIGNATURES.find(({ name }) => name === format)?.tool;
  if (tool) {
    throw new UnsupportedError(
      `the data is in the ${format} format, which Bitloom does not read. Try ${tool}.`,
    );
  }
  if (salvages) throw new BadOptionsError(`salvage does not apply to the ${format} format, only to .blm.`);
  const { maxOutput = DEFAULT_MAX_OUTPUT, memory } = settings;
  return pipe(input, (await load(coders, format)).decode({ maxOutput, memory }));
}

async function pipe(
  input: CallInput,
  { readable, writable }: TransformStream<Uint8Array, Uint8Array>,
): Promise<Bytes> {
  const writer = writable.getWriter();
  async function feed(): Promise<void> {
    for await (const piece of input.pieces()) {
      for (let start = 0; start < piece.length; start += SLICE_SIZE) {
        const slice = piece.subarray(start, start + SLICE_SIZE);
        await writer.write(slice);
        await input.advance(slice.length);
      }
    }
    await writer.close();
  }
  // A failure on either side reaches the reader below, so the abort has nothing to add.
  feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  const parts: Uint8Array[] = [];
  // Safari cannot iterate over a stream.
  const reader = readable.getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) parts.push(step.value);
  return concatBytes(parts);
}
