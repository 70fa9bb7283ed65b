// Drives the kernels of Huffman, rANS and tANS. One table serves the whole message, which passes through
// fixed buffers a block at a time: the work stays in the cache, and the kernel's memory never grows.
import { decodeVarint, encodeVarint } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  formatCount,
  type Kernel,
  TruncatedDataError,
} from "@bitloom/core";

const BLOCK_SIZE = 131_072;
const MAX_CODE_SIZE = 2 * BLOCK_SIZE;
const TRUNCATED = 2;

export interface BlockExports {
  readonly DATA: WebAssembly.Global;
  readonly CODE: WebAssembly.Global;
  readonly COUNTS: WebAssembly.Global;
  /** The lengths of a Huffman code, or the frequencies of an ANS coder. */
  readonly TABLE: WebAssembly.Global;
  count(length: number, first: boolean): void;
  encode(length: number, first: boolean): number;
  /** Returns 0 for success. */
  decode(size: number, length: number, first: boolean): number;
}

/** @param prepare runs once the kernel's `COUNTS` are known */
export function encodeBlocks(
  { exports, bytes }: Kernel<BlockExports>,
  input: Uint8Array,
  prepare?: () => void,
  allocate?: CodecContext["allocate"],
): Uint8Array {
  assertBytes(input);
  const { length } = input;
  const code = exports.CODE.value;
  /** Copies the block at `start` into the kernel, and returns its length. */
  function load(start: number): number {
    bytes.set(input.subarray(start, start + BLOCK_SIZE), exports.DATA.value);
    return Math.min(BLOCK_SIZE, length - start);
  }
  const parts: Uint8Array[] = [encodeVarint(length)];
  for (let start = 0; start < length; start += BLOCK_SIZE) exports.count(load(start), start === 0);
  if (length > 0) prepare?.();
  for (let start = 0; start < length; start += BLOCK_SIZE) {
    const size = exports.encode(length > BLOCK_SIZE ? load(start) : length, start === 0);
    if (start + BLOCK_SIZE < length) parts.push(encodeVarint(size), bytes.slice(code, code + size));
    else parts.push(bytes.subarray(code, code + size));
  }
  return concatBytes(parts, allocate);
}

export function decodeBlocks(
  name: string,
  { exports, bytes }: Kernel<BlockExports>,
  input: Uint8Array,
  { maxOutput, allocate }: Pick<CodecContext, "maxOutput" | "allocate">,
): Uint8Array {
  let { value: length, end: position } = decodeVarint(input);
  function fail(truncated: boolean): never {
    if (truncated)
      throw new TruncatedDataError(
        `the ${name} data ends too early, after ${formatCount(input.length)} bytes.`,
      );
    throw new CorruptDataError(`the ${name} data is damaged after byte ${formatCount(position)}.`);
  }
  checkOutputSize(length, maxOutput);
  // Each block but the last has a size, so a false length is refused before it is allocated.
  if (length > input.length * BLOCK_SIZE) fail(true);
  const output = allocate?.(length) ?? new Uint8Array(length);
  const data = exports.DATA.value;
  for (let start = 0; start < length; start += BLOCK_SIZE) {
    const count = Math.min(BLOCK_SIZE, length - start);
    let size = input.length - position;
    if (start + BLOCK_SIZE < length) ({ value: size, end: position } = decodeVarint(input, position));
    if (size > MAX_CODE_SIZE || position + size > input.length) fail(size <= MAX_CODE_SIZE);
    bytes.set(input.subarray(position, position + size), exports.CODE.value);
    const verdict = exports.decode(size, count, start === 0);
    if (verdict !== 0) fail(verdict === TRUNCATED);
    output.set(bytes.subarray(data, data + count), start);
    position += size;
  }
  return position < input.length ? fail(false) : output;
}
