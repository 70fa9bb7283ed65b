import { CorruptDataError, formatCount } from "@bitloom/core";
import {
  type Bzip2Header,
  decodeBzip2Stream,
  decodeGzipStream,
  decodeZlibStream,
  decodeZStream,
  encodeBzip2Stream,
  encodeGzipStream,
  encodeZlibStream,
  encodeZStream,
  type GzipHeader,
  type ZHeader,
} from "@bitloom/formats";
import type { Health } from "bitloom";
import { say } from "../../failure.js";
import type { CompressTask, DecompressTask } from "../format.js";
import { mapBlocksOnThreads } from "./bzip2-threads.js";

export type StandardName = "gzip" | "bzip2" | "z" | "zlib";

/** Whichever fields the format has. */
export type Header = Partial<GzipHeader & Bzip2Header & ZHeader>;

type Chunks = AsyncIterable<Uint8Array>;
type ByteStream = TransformStream<Uint8Array, Uint8Array>;

interface ReadSettings {
  readonly maxOutput?: number;
  readonly onHeader?: (header: Header) => void;
  readonly onTrailingGarbage?: (position: number) => void;
}

const ENCODERS: Readonly<Record<StandardName, (task: CompressTask) => ByteStream>> = {
  gzip: ({ level }) => encodeGzipStream({ level }),
  zlib: ({ level }) => encodeZlibStream({ level }),
  bzip2: ({ level, threads }) =>
    encodeBzip2Stream({
      level,
      mapBlocks: threads > 1 ? (blocks) => mapBlocksOnThreads(blocks, threads) : undefined,
    }),
  z: ({ level = 9 }) => encodeZStream({ bits: Math.min(16, 8 + level) }),
};

const DECODERS: Readonly<Record<StandardName, (settings: ReadSettings) => ByteStream>> = {
  gzip: decodeGzipStream,
  zlib: decodeZlibStream,
  bzip2: decodeBzip2Stream,
  z: decodeZStream,
};

/** Like `pipeThrough`, but asks for no chunk until the last is used up, since the source reuses its buffer. */
async function* through(source: Chunks, { readable, writable }: ByteStream): AsyncGenerator<Uint8Array> {
  const writer = writable.getWriter();
  const feed = async (): Promise<void> => {
    for await (const chunk of source) await writer.write(chunk);
    await writer.close();
  };
  // A failure on either side reaches the reader below, so the abort has nothing to add.
  feed().catch((error: unknown) => writer.abort(error).catch(() => {}));
  yield* readable;
}

export function compress(name: StandardName, source: Chunks, task: CompressTask): Chunks {
  return through(source, ENCODERS[name](task));
}

export function read(name: StandardName, source: Chunks, settings: ReadSettings): Chunks {
  return through(source, DECODERS[name](settings));
}

/** Trailing garbage may be a member whose start is damaged. So the output is kept, but the command fails. */
export function decompress(name: StandardName, source: Chunks, task: DecompressTask): Chunks {
  function onTrailingGarbage(position: number): void {
    const fault = `trailing garbage follows the ${name} data, which ends after ${formatCount(position)} bytes.`;
    if (task.rm) throw new CorruptDataError(`${fault} To restore that much, leave out --rm.`);
    process.exitCode ||= 1;
    // A failure is printed even with -q, which silences `warn`.
    const report = task.quiet ? say : task.warn;
    report(`${fault} That much is intact; the rest was ignored.`);
  }
  return read(name, source, { maxOutput: task.maxOutput, onTrailingGarbage });
}

/** Unlike `decompress`, this has no output to save, so trailing garbage is an error like any other. */
export async function check(
  name: StandardName,
  source: Chunks,
  { maxOutput }: DecompressTask,
): Promise<Health> {
  let size = 0;
  for await (const chunk of read(name, source, { maxOutput })) size += chunk.length;
  return { size, protection: [], damaged: 0, margin: undefined };
}
