import { BitReader, BitWriter, ByteReader, ByteWriter } from "@bitloom/bitio";
import { type CodecContext, CorruptDataError, checkOutputSize, concatBytes, lazyKernel } from "@bitloom/core";
import { canonicalCodewords, huffmanLengths } from "@bitloom/entropy-coders";
import wasm from "../generated/runmix.js";

interface RunmixExports {
  readonly PATHS: WebAssembly.Global;
  readonly TREE: WebAssembly.Global;
  countRuns(data: number, length: number, counts: number): void;
  encode(data: number, length: number, output: number, capacity: number): number;
  decode(input: number, size: number, data: number, length: number): number;
}

const runmixKernel = lazyKernel<RunmixExports>("runmix", wasm);
const MAX_DEPTH = 15;
const DEPTH_BITS = 4;
const LEAF = 256;

/** Gives the kernel the canonical tree with these depths. */
function loadTree(depths: Uint8Array): void {
  if (depths.reduce((sum, depth) => sum + (depth > 0 ? 2 ** -depth : 0), 0) !== 1) {
    throw new CorruptDataError("the code tree is not complete.");
  }
  const { exports, bytes } = runmixKernel();
  const paths = new Int32Array(bytes.buffer, exports.PATHS.value, 256).fill(0);
  const tree = new Uint16Array(bytes.buffer, exports.TREE.value, 512).fill(0);
  let nodes = 1;
  canonicalCodewords(depths).forEach((word, byte) => {
    if (depths[byte] === 0) return;
    paths[byte] = word << (32 - depths[byte]);
    let slot = word >> (depths[byte] - 1);
    for (let shift = depths[byte] - 2; shift >= 0; shift--) {
      tree[slot] ||= nodes++;
      slot = 2 * tree[slot] + ((word >> shift) & 1);
    }
    tree[slot] = LEAF + byte;
  });
}

/** Compresses data in which equal bytes cluster, as they do after the Burrows-Wheeler transform. */
export function encodeRunmix(input: Uint8Array): Uint8Array {
  const { length } = input;
  const kernel = runmixKernel();
  const [data, output, address] = kernel.layout(length, length, 1024);
  kernel.bytes.set(input, data);
  kernel.exports.countRuns(data, length, address);
  const counts = new Int32Array(kernel.bytes.buffer, address, 256);
  // A tree needs two leaves.
  for (let byte = 0; counts.filter(Boolean).length < 2; byte++) counts[byte] ||= 1;
  const depths = huffmanLengths(counts, MAX_DEPTH);
  loadTree(depths);

  const table = new BitWriter();
  for (const depth of depths)
    table.writeBits(depth > 0 ? (1 << DEPTH_BITS) | depth : 0, depth > 0 ? 1 + DEPTH_BITS : 1);
  const size = kernel.exports.encode(data, length, output, length);
  const stored = size + table.position / 8 >= length;
  const header = new ByteWriter().writeVarint(2 * length + Number(stored)).toBytes();
  return concatBytes(
    stored ? [header, input] : [header, table.toBytes(), kernel.bytes.subarray(output, output + size)],
  );
}

/** Reverses `encodeRunmix`. */
export function decodeRunmix(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  const reader = new ByteReader(input);
  const header = reader.readVarint();
  const length = Math.floor(header / 2);
  checkOutputSize(length, maxOutput);
  if (header % 2 === 1) return new Uint8Array(reader.readBytes(length));

  const rest = reader.readBytes();
  const table = new BitReader(rest);
  loadTree(Uint8Array.from({ length: 256 }, () => (table.readBits(1) ? table.readBits(DEPTH_BITS) : 0)));
  const code = rest.subarray(Math.ceil(table.position / 8));
  const kernel = runmixKernel();
  const [data, address] = kernel.layout(length, code.length);
  kernel.bytes.set(code, address);
  if (!kernel.exports.decode(address, code.length, data, length)) {
    throw new CorruptDataError("the runmix code does not end where its data does.");
  }
  return kernel.bytes.slice(data, data + length);
}
