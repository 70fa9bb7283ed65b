// Tells data that is not compressed from a compressed file whose start is damaged. A protected file may start with
// anything, so only its decoder can tell, and what that reads is kept for the case that it finds nothing.
import { decodeChunks } from "@bitloom/container";
import { isDamage } from "@bitloom/core";
import type { Input } from "../io/input.js";
import type { DecompressTask, FileFormat } from "./format.js";

type Chunks = AsyncIterable<Uint8Array>;

const FRAME_MARKER = Buffer.from("\x89BLM", "latin1");
const BLOCK_MARKER = Buffer.from("\x89BLK", "latin1");
/** A decoder that has read this much without failing has found something. */
const MAX_KEPT = 67_108_864;
/** How much of a file's start is asked whether it is text. */
const TEXT_SAMPLE = 256;

/** The data is in no compressed format. */
export class NotCompressedError extends Error {
  /** All of the data, from its start. */
  readonly chunks: Chunks;

  constructor(chunks: Chunks, isEmpty: boolean) {
    super(
      isEmpty
        ? "it is empty, and so not compressed."
        : "it is not compressed: not a .blm file, nor in any other known format. Brotli needs .br or --format brotli.",
    );
    this.chunks = chunks;
  }
}

function isText(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, TEXT_SAMPLE);
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(sample, { stream: true });
    return text !== "" && !/[^\P{Cc}\t\n\r\f]/u.test(text);
  } catch {
    return false;
  }
}

/** Whether an intact block comes before the start of any frame, as it does not in an archive of .blm files. */
async function hasStrayBlock(bytes: Buffer, task: DecompressTask): Promise<boolean> {
  const block = bytes.indexOf(BLOCK_MARKER);
  if (block < 0 || bytes.subarray(0, block).includes(FRAME_MARKER)) return false;
  const blocks = decodeChunks([bytes], { registry: task.registry, salvage: () => {} });
  try {
    for await (const _ of blocks) return true;
    return false;
  } catch (error) {
    return !isDamage(error);
  }
}

async function isPlain(
  { name }: Input,
  format: FileFormat,
  bytes: Buffer,
  error: Error,
  task: DecompressTask,
): Promise<boolean> {
  const isNamed = Object.keys(format.suffixes).some((suffix) => name.endsWith(suffix));
  // Text may begin like zlib's header, "x^", or like that of bzip2.
  if (format.name !== "blm")
    return !isNamed && isText(bytes) && !/^BZh\d1AY/.test(bytes.toString("latin1", 0, 7));
  if (bytes.length === 0) return !isNamed;
  if (!error.message.startsWith("not a .blm file")) return false;
  if (isText(bytes)) return true;
  const nearlyMagic = FRAME_MARKER.filter((byte, index) => byte !== bytes[index]).length <= 1;
  return !isNamed && !nearlyMagic && !(await hasStrayBlock(bytes, task));
}

/** Passes a source on and keeps a copy, for as long as the data may turn out to be plain. */
class Recording implements Chunks {
  readonly #source: AsyncIterator<Uint8Array>;
  readonly #mayBePlain: (firstChunk: Uint8Array) => boolean;
  #kept: Uint8Array[] | undefined = [];
  #size = 0;
  #reading: Promise<IteratorResult<Uint8Array>> | undefined;
  #stopped = false;

  constructor(source: Chunks, mayBePlain: (firstChunk: Uint8Array) => boolean) {
    this.#mayBePlain = mayBePlain;
    this.#source = source[Symbol.asyncIterator]();
  }

  /** It has no `return`, so the source outlives a decoder that gives up. */
  [Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    return {
      next: async () => {
        if (this.#stopped) return { done: true, value: undefined };
        this.#reading = this.#keepNext();
        return this.#reading;
      },
    };
  }

  async #keepNext(): Promise<IteratorResult<Uint8Array>> {
    const next = await this.#source.next();
    if (next.done) return next;
    const isKnown = this.#size === 0 && !this.#mayBePlain(next.value);
    this.#size += next.value.length;
    if (isKnown || this.#size > MAX_KEPT) this.forget();
    this.#kept?.push(new Uint8Array(next.value));
    return next;
  }

  /** Takes the source back from its reader, and gives all that has been read, if that was kept. */
  async stop(): Promise<Buffer | undefined> {
    this.#stopped = true;
    // A decoder may be reading ahead, and that chunk is part of the data too.
    if (this.#kept) await this.#reading;
    return this.#kept && Buffer.concat(this.#kept);
  }

  forget(): void {
    this.#kept = undefined;
  }

  async *replay(start: Uint8Array): AsyncGenerator<Uint8Array> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => this.#source };
  }
}

/** Runs a format's decoder on a source, and turns its failure into a `NotCompressedError` if that is the cause. */
export async function unlessPlain<Result>(
  input: Input,
  format: FileFormat,
  source: Chunks,
  task: DecompressTask,
  decode: (source: Chunks) => Promise<Result>,
): Promise<Result> {
  const recording = new Recording(source, (head) =>
    format.name === "blm" ? !FRAME_MARKER.equals(head.subarray(0, FRAME_MARKER.length)) : isText(head),
  );
  try {
    return await decode(recording);
  } catch (error) {
    const start = isDamage(error) && format.name !== "raw" ? await recording.stop() : undefined;
    if (!start || !(await isPlain(input, format, start, error as Error, task))) throw error;
    throw new NotCompressedError(recording.replay(start), start.length === 0);
  } finally {
    recording.forget();
  }
}

/**
 * Decodes a source, or with `passPlain` gives it as it is if it is not compressed. That is settled by the first of the
 * output, so nothing is ever both decoded and passed on.
 */
export async function* decodeUnlessPlain(
  input: Input,
  format: FileFormat,
  source: Chunks,
  task: DecompressTask,
  passPlain: boolean,
): AsyncGenerator<Uint8Array> {
  const start = async (recording: Chunks): Promise<Chunks> => {
    const output = format.decompress(recording, task)[Symbol.asyncIterator]();
    const first = await output.next();
    return (async function* (): AsyncGenerator<Uint8Array> {
      try {
        for (let next = first; !next.done; next = await output.next()) yield next.value;
      } finally {
        await output.return?.();
      }
    })();
  };
  yield* await unlessPlain(input, format, source, task, start).catch((error: unknown) => {
    if (passPlain && error instanceof NotCompressedError) return error.chunks;
    throw error;
  });
}
