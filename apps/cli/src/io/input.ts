import { type BigIntStats, fstatSync, read as readWithCallback } from "node:fs";
import { open } from "node:fs/promises";
import { concatBytes, DEFAULT_MAX_OUTPUT, LimitExceededError } from "@bitloom/core";
import type { RandomAccess } from "bitloom";
import { reportFailure, systemCode } from "../failure.js";
import { isSameFile, noteInput, noteInputs } from "./aliases.js";
import { ChangeWatch } from "./changes.js";
import { mayBeGarbled, nativePath } from "./names.js";
import { readPipe } from "./pipe-reader.js";
import { isPipe, isStreamed } from "./standard-output.js";

/** An open file, or standard input. */
export interface Input {
  /** For messages. */
  readonly name: string;
  /** Present for a regular file that was named. */
  readonly file?: RandomAccess & { readonly path: string; readonly stats: BigIntStats };
  /** Reads it through, once. A chunk is valid only until the next is asked for. */
  chunks(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

/** Fills a buffer as far as one read does, and gives the count. */
type ReadNext = (buffer: Uint8Array) => Promise<number>;

const CHUNK_SIZE = 524_288;

const openFiles = new Set<Input>();

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

function isDirectory(): Error {
  return new Error("it is a directory. Use -r for each file in it, or tar -I bitloom for one archive.");
}

/** Reads to the end. What has a `watch` is a regular file. */
async function* readThrough(readNext: ReadNext, watch: ChangeWatch | undefined): AsyncGenerator<Uint8Array> {
  const buffers = [new Uint8Array(CHUNK_SIZE), new Uint8Array(CHUNK_SIZE)];
  const readChunk = async (): Promise<Uint8Array> => {
    const [buffer] = buffers.reverse();
    const chunk = buffer.subarray(0, await readNext(buffer));
    watch?.checkSize();
    return chunk;
  };
  for (let chunk = await readChunk(); chunk.length > 0; ) {
    // A regular file is read ahead. A read from a pipe might never end, and closing would wait for it.
    const ahead = watch && readChunk();
    ahead?.catch(() => {});
    yield chunk;
    chunk = await (ahead ?? readChunk());
  }
  await watch?.finish();
}

/** Node gives an empty stream for whatever it does not know, such as a disk, so only terminals and the pipes of Windows are left to it. */
function openStandardInput(): Input {
  const name = inputName("-");
  const stats = fstatSync(0, { bigint: true });
  if (stats.isDirectory()) throw isDirectory();
  noteInput(name, stats);
  const pipe = isPipe(stats) ? readPipe(0) : undefined;
  if (pipe) return { name, ...pipe };
  if (!stats.isFile() && isStreamed(process.stdin))
    return { name, chunks: () => process.stdin, close: async () => void process.stdin.destroy() };

  const watch = stats.isFile() ? new ChangeWatch(name, 0, stats) : undefined;
  const readNext: ReadNext = (buffer) =>
    new Promise((resolve, reject) =>
      readWithCallback(0, buffer, 0, buffer.length, null, (error, count) =>
        error ? reject(error) : resolve(count),
      ),
    );
  return { name, chunks: () => readThrough(readNext, watch), close: async () => {} };
}

/** Opens a path, or standard input for `-`. */
export async function openInput(path: string): Promise<Input> {
  if (path === "-") return openStandardInput();
  const handle = await open(nativePath(path), "r").catch((cause: unknown) => {
    if (systemCode(cause) !== "ENOENT" || !mayBeGarbled(path)) throw cause;
    throw new Error(
      "no such file. If its name is not UTF-8, that was changed on the way here, as npm and npx do. Use < FILE.",
      { cause },
    );
  });
  const stats = fstatSync(handle.fd, { bigint: true });
  if (stats.isDirectory()) {
    await handle.close();
    throw isDirectory();
  }
  noteInput(path, stats);
  const watch = stats.isFile() ? new ChangeWatch(path, handle.fd, stats) : undefined;
  const readNext: ReadNext = async (buffer) => (await handle.read(buffer, 0, buffer.length, null)).bytesRead;

  async function read(position: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      const { bytesRead } = await handle.read(bytes, filled, length - filled, position + filled);
      if (bytesRead === 0) throw new Error("it shrank while it was being read.");
      filled += bytesRead;
    }
    return bytes;
  }

  const input: Input = {
    name: path,
    file: watch && { path, stats, size: Number(stats.size), read },
    chunks: () => readThrough(readNext, watch),
    close() {
      openFiles.delete(input);
      return handle.close();
    },
  };
  openFiles.add(input);
  return input;
}

/** Closes a file wherever it is open as an input, before it is replaced or removed. */
export async function closeInputs(file: BigIntStats): Promise<void> {
  for (const input of openFiles) if (isSameFile(input.file?.stats, file)) await input.close();
}

/** The paths, or `-` if there is none. */
export function orStandardInput(paths: readonly string[]): readonly string[] {
  return paths.length > 0 ? paths : ["-"];
}

/** Opens an input for the length of some work. */
export async function withInput<Result>(
  path: string,
  work: (input: Input) => Promise<Result>,
): Promise<Result> {
  const input = await openInput(path);
  try {
    return await work(input);
  } finally {
    await input.close();
  }
}

/** Does some work on each path, or on standard input if there is none. One failure does not stop the rest. */
export async function forEachInput(
  paths: readonly string[],
  work: (input: Input) => Promise<void>,
): Promise<void> {
  noteInputs(orStandardInput(paths));
  for (const path of orStandardInput(paths)) {
    try {
      await withInput(path, work);
    } catch (error) {
      reportFailure(error, inputName(path));
      if (systemCode(error) === "EPIPE") return;
    }
  }
}

/** Reads a stream into memory, up to 1 GiB. */
export async function readAll(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > DEFAULT_MAX_OUTPUT)
      throw new LimitExceededError("this must be read whole, and is over the limit of 1 GiB.");
    parts.push(new Uint8Array(chunk));
  }
  return concatBytes(parts);
}

/** The first `size` bytes of a stream, or all if it is shorter, and the whole stream again. */
export async function peek(
  chunks: AsyncIterable<Uint8Array>,
  size: number,
): Promise<[Uint8Array, AsyncIterable<Uint8Array>]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < size) {
    const next = await iterator.next();
    if (next.done) break;
    head = head.length === 0 && next.value.length >= size ? next.value : concatBytes([head, next.value]);
  }
  async function* again(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [new Uint8Array(head.subarray(0, size)), again()];
}
