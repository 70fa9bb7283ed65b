import type { Stats } from "node:fs";
import { type FileReadResult, open } from "node:fs/promises";
import { concatBytes, DEFAULT_MAX_OUTPUT, LimitExceededError, TruncatedDataError } from "@bitloom/core";
import type { RandomAccess } from "bitloom";
import { reportFailure, systemCode } from "../failure.js";

/** An open file, or standard input. */
export interface Input {
  /** For messages. */
  readonly name: string;
  /** Present for a regular file. */
  readonly file?: RandomAccess & { readonly path: string; readonly stats: Stats };
  /** Reads it through, once. A chunk is valid only until the next is asked for. */
  chunks(): AsyncIterable<Uint8Array>;
  close(): Promise<void>;
}

const CHUNK_SIZE = 1_048_576;

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Opens a path, or standard input for `-`. */
export async function openInput(path: string): Promise<Input> {
  if (path === "-")
    return {
      name: inputName(path),
      chunks: () => process.stdin,
      close: async () => void process.stdin.destroy(),
    };
  const handle = await open(path, "r");
  const stats = await handle.stat();
  if (stats.isDirectory()) {
    await handle.close();
    throw new Error("it is a directory. To compress one, use tar -I bitloom.");
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    const buffers = [new Uint8Array(CHUNK_SIZE), new Uint8Array(CHUNK_SIZE)];
    const readNext = (): Promise<FileReadResult<Uint8Array>> =>
      handle.read(buffers.reverse()[0], 0, CHUNK_SIZE, null);
    for (let next = await readNext(); next.bytesRead > 0; ) {
      // A regular file is read ahead. A read from a pipe might never end, and closing would wait for it.
      const ahead = stats.isFile() ? readNext() : undefined;
      ahead?.catch(() => {});
      yield next.buffer.subarray(0, next.bytesRead);
      next = await (ahead ?? readNext());
    }
  }

  async function read(position: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      const { bytesRead } = await handle.read(bytes, filled, length - filled, position + filled);
      if (bytesRead === 0) throw new TruncatedDataError("the file is shorter than it was.");
      filled += bytesRead;
    }
    return bytes;
  }

  const file = stats.isFile() ? { path, stats, size: stats.size, read } : undefined;
  return { name: path, file, chunks, close: () => handle.close() };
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
  for (const path of paths.length > 0 ? paths : ["-"]) {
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
  let head = new Uint8Array(0);
  while (head.length < size) {
    const next = await iterator.next();
    if (next.done) break;
    head = concatBytes([head, next.value]);
  }
  async function* again(): AsyncGenerator<Uint8Array> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head.subarray(0, size), again()];
}
