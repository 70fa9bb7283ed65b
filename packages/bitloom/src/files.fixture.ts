import { concatBytes } from "@bitloom/core";
import { inspect } from "./index.js";

export const same = (left, right) => Buffer.compare(left, right) === 0;

export function split(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

export async function collect(chunks) {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk);
  return concatBytes(parts);
}

export const through = (stream, chunks) => collect(ReadableStream.from(chunks).pipeThrough(stream));

export function flipped(bytes, bit) {
  const copy = bytes.slice();
  copy[bit >> 3] ^= 1 << (bit & 7);
  return copy;
}

/** The records of a file of one frame: its blocks, then its trailer. */
export async function recordsOf(file) {
  const { blocks } = await inspect(file);
  const starts = [...blocks.map((block) => block.position), blocks.at(-1).position + blocks.at(-1).length];
  return starts.map((start, index) => file.slice(start, starts[index + 1]));
}

export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return undefined;
}
