import {
  BadOptionsError,
  checkChoice,
  concatBytes,
  DEFAULT_MAX_OUTPUT,
  isDamage,
  UnknownCodecError,
  UnsupportedError,
} from "@bitloom/core";
import type { Registry } from "@bitloom/registry";
import type { FormatCoder } from "../formats/coders.js";
import { detectFormat, FORMAT_SIGNATURES, formatOfName } from "../formats/signatures.js";
import type { CallInput } from "./call-input.js";
import { codeRaw } from "./raw-format.js";
import type { Call } from "./tasks.js";

type Bytes = Uint8Array<ArrayBuffer>;
export type Coders = Readonly<Record<string, () => Promise<FormatCoder>>>;

/** Progress is reported after each slice of this size. */
const SLICE_SIZE = 1_048_576;
/** The options that mean something in a format other than .blm. One object may serve both directions. */
const OPTIONS = ["format", "maxOutput", "memory"];

/** Does a call in the format that it names or, when decompressing, in the one that its input seems to have. */
export async function codeOtherFormat(
  registry: Registry,
  coders: Coders,
  call: Call,
  input: CallInput,
  asBlm: () => Promise<Bytes>,
): Promise<Bytes> {
  const { format } = call.settings;
  const readable = FORMAT_SIGNATURES.filter(({ tool }) => !tool).map(({ name }) => name);
  if (format !== undefined) checkChoice("the format", format, ["blm", "raw", ...readable]);
  const codeAs = (name: string): Promise<Bytes> => {
    if (name === "blm") return asBlm();
    refuseStrayOptions(name, call);
    if (name === "raw") return codeRaw(registry, call, input);
    return (call.direction === "compress" ? compressAs : decompressAs)(coders, name, call, input);
  };
  if (format || call.direction === "compress") return codeAs(format ?? "blm");

  const [likeliest, ...others] = possibleFormats(input.head, call.name);
  try {
    return await codeAs(likeliest);
  } catch (error) {
    if (call.salvages || !isOtherFormat(error)) throw error;
    for (const other of others) {
      try {
        return await codeAs(other);
      } catch (later) {
        if (!isOtherFormat(later)) throw later;
      }
    }
    throw error;
  }
}

function isOtherFormat(error: unknown): boolean {
  return isDamage(error) || error instanceof UnsupportedError;
}

/**
 * The formats that a file may have, the likeliest first. Brotli has no magic number, zstd and LZ4 share their
 * skippable frames, and damage can make the start of a protected file look like anything.
 */
function possibleFormats(head: Uint8Array, fileName: string = ""): string[] {
  const detected = detectFormat(head);
  const named = formatOfName(fileName);
  const likely = named && !named.magic ? [named, detected] : [detected, detected && named];
  return [...new Set(likely.flatMap((format) => format?.name ?? [])), "blm"];
}

/** A file must never only seem protected, or salvaged. */
function refuseStrayOptions(format: string, { direction, settings, salvages }: Call): void {
  if (direction === "decompress") {
    if (salvages) throw new BadOptionsError(`salvage does not apply to the ${format} format, only to .blm.`);
    return;
  }
  const own = format === "raw" ? ["pipeline", "verify"] : ["level"];
  const stray = Object.keys(settings).find((name) => !OPTIONS.includes(name) && !own.includes(name));
  if (stray) throw new BadOptionsError(`the format ${format} takes no ${stray}. It takes a ${own[0]}.`);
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
  const coder = await load(coders, format);
  if (!coder.encode) throw new UnsupportedError(`Bitloom reads the ${format} format, but does not write it.`);
  return pipe(input, coder.encode({ level: settings.level }));
}

async function decompressAs(
  coders: Coders,
  format: string,
  { settings }: Call,
  input: CallInput,
): Promise<Bytes> {
  const tool = FORMAT_SIGNATURES.find(({ name }) => name === format)?.tool;
  if (tool) {
    throw new UnsupportedError(
      `the data is in the ${format} format, which Bitloom does not read. Try ${tool}.`,
    );
  }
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
