import { CorruptDataError, formatCount } from "@bitloom/core";
import type { Bzip2Header, GzipHeader, ZHeader } from "@bitloom/formats";
import type { FrameHeader } from "@bitloom/interop";
import type { Health } from "bitloom";
import { FORMAT_CODERS, type FormatCoder } from "bitloom/formats";
import { say } from "../../failure.js";
import type { CompressTask, DecompressTask } from "../format.js";

/** Whichever fields the format has. */
export type Header = Partial<GzipHeader & Bzip2Header & ZHeader & FrameHeader>;

type Chunks = AsyncIterable<Uint8Array>;
type ByteStream = TransformStream<Uint8Array, Uint8Array>;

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

export async function compress(name: string, source: Chunks, task: CompressTask): Promise<Chunks> {
  const { level, threads, flushTimeout } = task;
  if (name === "gzip" && flushTimeout === undefined)
    return (await import("./gzip-threads.js")).gzipOnThreads(source, level, threads);
  if (name === "bzip2" && threads > 1)
    return through(source, (await import("./bzip2-threads.js")).bzip2OnThreads(level, threads));
  const { encode } = (await FORMAT_CODERS[name]()) as Required<FormatCoder>;
  return through(source, encode({ level, flushTimeout }));
}

export async function* read(
  name: string,
  source: Chunks,
  settings: Parameters<FormatCoder["decode"]>[0],
): Chunks {
  // These are so fast that a stream, which must give each chunk away, would take a third of their time.
  if (name === "zstd" || name === "xz" || name === "lz4")
    yield* (await import("@bitloom/interop/chunks")).decodeChunks(name, source, settings);
  else yield* through(source, (await FORMAT_CODERS[name]()).decode(settings));
}

function reportDoubt({ doubtful }: Header, task: DecompressTask): void {
  if (!doubtful) return;
  const doubt =
    "this 9-bit data is right if ncompress 5.1 or later wrote it, and may not be if 4.2 to 5.0 did.";
  if (task.rm) throw new CorruptDataError(`${doubt} To restore it, leave out --rm.`);
  task.warn(doubt);
}

/** Trailing garbage may be a member whose start is damaged. So the output is kept, but the command fails. */
export function decompress(name: string, source: Chunks, task: DecompressTask): Chunks {
  function onTrailingGarbage(position: number): void {
    const fault = `trailing garbage follows the ${name} data, which ends after ${formatCount(position)} bytes.`;
    if (task.rm) throw new CorruptDataError(`${fault} To restore that much, leave out --rm.`);
    process.exitCode ||= 1;
    // A failure is printed even with -q, which silences `warn`.
    const report = task.quiet ? say : task.warn;
    report(`${fault} That much is intact; the rest was ignored.`);
  }
  const onHeader = (header: Header): void => reportDoubt(header, task);
  return read(name, source, { maxOutput: task.maxOutput, memory: task.memory, onTrailingGarbage, onHeader });
}

/** Unlike `decompress`, this has no output to save, so trailing garbage is an error like any other. */
export async function check(name: string, source: Chunks, task: DecompressTask): Promise<Health> {
  const { maxOutput, memory } = task;
  const onHeader = (header: Header): void => reportDoubt(header, task);
  let size = 0;
  for await (const chunk of read(name, source, { maxOutput, memory, onHeader })) size += chunk.length;
  return { size, protection: [], damaged: 0, margin: undefined };
}
