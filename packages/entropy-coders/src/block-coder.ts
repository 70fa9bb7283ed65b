// Drives the kernels of Huffman, rANS and tANS. One table serves the whole message, which passes through
// fixed buffers a block at a time: the work stays in the cache, and the kernel's memory never grows.
import {
  assertBytes,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  formatCount,
  lazyKernel,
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

export interface BlockCoder<Exports extends BlockExports = BlockExports> {
  readonly name: string;
  readonly exports: Exports;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly counts: Uint32Array;
  /** Addresses in `bytes`. */
  readonly data: number;
  readonly code: number;
  readonly table: number;
}

/** Returns a function that starts the kernel on first use. */
export function lazyBlockCoder<Exports extends BlockExports>(
  name: string,
  wasm: string,
): () => BlockCoder<Exports> {
  let coder: BlockCoder<Exports> | undefined;
  return () => {
    if (coder) return coder;
    const { exports, bytes } = lazyKernel<Exports>(name, wasm)();
    const counts = new Uint32Array(bytes.buffer, exports.COUNTS.value, 256);
    coder = {
      name,
      exports,
      bytes,
      counts,
      data: exports.DATA.value,
      code: exports.CODE.value,
      table: exports.TABLE.value,
    };
    return coder;
  };
}

/** `ByteWriter` and `ByteReader` have varints too, but would add a tenth to a bundle of one coder. */
function varint(value: number): Uint8Array {
  const bytes: number[] = [];
  for (let rest = value; rest > 0 || bytes.length === 0; ) {
    bytes.push((rest & 127) + (rest > 127 ? 128 : 0));
    rest >>>= 7;
  }
  return new Uint8Array(bytes);
}

/** Copies the block at `start` into the kernel, and returns its length. */
function load({ bytes, data }: BlockCoder, input: Uint8Array, start: number): number {
  const block = input.length > BLOCK_SIZE ? input.subarray(start, start + BLOCK_SIZE) : input;
  bytes.set(block, data);
  return block.length;
}

/** @param prepare runs once the coder's `counts` are known */
export function encodeBlocks(
  coder: BlockCoder,
  input: Uint8Array,
  prepare?: (coder: BlockCoder) => void,
): Uint8Array {
  assertBytes(input);
  const { exports, bytes, code } = coder;
  const { length } = input;
  const parts = [varint(length)];
  for (let start = 0; start < length; start += BLOCK_SIZE)
    exports.count(load(coder, input, start), start === 0);
  if (length > 0) prepare?.(coder);
  for (let start = 0; start < length; start += BLOCK_SIZE) {
    const size = exports.encode(length > BLOCK_SIZE ? load(coder, input, start) : length, start === 0);
    if (start + BLOCK_SIZE < length) parts.push(varint(size), bytes.slice(code, code + size));
    else parts.push(bytes.subarray(code, code + size));
  }
  return concatBytes(parts);
}

export function decodeBlocks(
  coder: BlockCoder,
  input: Uint8Array,
  maxOutput: number | undefined,
): Uint8Array {
  assertBytes(input);
  const { name, exports, bytes, code, data } = coder;
  let position = 0;
  function fail(truncated: boolean): never {
    if (truncated) throw new TruncatedDataError(`the ${name} data ends too early.`);
    throw new CorruptDataError(`the ${name} data is damaged after byte ${formatCount(position)}.`);
  }
  function readVarint(): number {
    for (let value = 0, scale = 1; scale < 2 ** 32; scale *= 128) {
      const byte = input[position++] ?? fail(true);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    return fail(false);
  }
  const length = readVarint();
  checkOutputSize(length, maxOutput);
  // Each block but the last has a size, so a false length is refused before it is allocated.
  if (length > input.length * BLOCK_SIZE) fail(true);
  const output = new Uint8Array(length);
  for (let start = 0; start < length; start += BLOCK_SIZE) {
    const count = Math.min(BLOCK_SIZE, length - start);
    const size = start + count < length ? readVarint() : input.length - position;
    if (size > MAX_CODE_SIZE || position + size > input.length) fail(size <= MAX_CODE_SIZE);
    bytes.set(input.subarray(position, position + size), code);
    const verdict = exports.decode(size, count, start === 0);
    if (verdict !== 0) fail(verdict === TRUNCATED);
    output.set(bytes.subarray(data, data + count), start);
    position += size;
  }
  return position < input.length ? fail(false) : output;
}
