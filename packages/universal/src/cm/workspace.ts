import { BitReader, BitWriter } from "@bitloom/bitio";
import { lazyKernel } from "@bitloom/core";
import wasm from "../generated/cm.js";
import { numericOrder, readTree, TREE_SIZE, writeTree } from "./byte-tree.js";
import { type Segment, TEXT } from "./segments.js";

/** See kernels/cm/index.ts. */
export interface CmExports {
  readonly BANKS_SIZE: WebAssembly.Global;
  startModel(
    block: number,
    banks: number,
    slots: number,
    slotsSize: number,
    matches: number,
    bits: number,
  ): void;
  startCode(start: number, end: number, decoding: boolean): void;
  codeSegment(kind: number, parameter: number, tree: number, start: number, end: number): number;
  followCopy(distance: number): void;
  filterAddresses(block: number, start: number, end: number, undo: boolean): void;
  finishEncoder(): void;
  codeEnd(): number;
  coderWidth(): number;
  countEchoes(window: number, size: number, lag: number): number;
  sumDifferences(window: number, size: number, lag: number): number;
}

export const cmKernel = lazyKernel<CmExports>("cm", wasm);

const MIB = 1_048_576;
const PAGE = 4096;
export const MAX_LENGTH: number = 32 * MIB;
/** Contexts may read this far before a block, and find zeros. */
const MARGIN = 256;
/** The coder may touch this many bytes after the code. */
const CODE_PADDING = 8;

/** The sizes of the tables, which are part of the format, when `modelled` bytes go through the byte model. */
function tableSizes(modelled: number): { slotsSize: number; matchBits: number } {
  return {
    slotsSize: PAGE * Math.ceil(Math.min(65_536 + 128 * modelled, 8 * MIB + 32 * modelled, 176 * MIB) / PAGE),
    matchBits: Math.min(34 - Math.clz32(modelled + 256), 22),
  };
}

/** The most memory that a block of `length` bytes takes: the tables, and the block and its code twice each. */
export function cmMemory(length: number): number {
  const { slotsSize, matchBits } = tableSizes(length);
  return 12 * MIB + slotsSize + 4 * 2 ** matchBits + 4 * length;
}

/** The kernel's memory, laid out for one block. Only one is in use at a time. */
export class Workspace {
  readonly #kernel = cmKernel();
  readonly exports: CmExports = this.#kernel.exports;
  /** The address of the block. */
  readonly address: number;
  readonly #length: number;
  readonly #sizes: number[];
  readonly #trees: number;
  readonly #code: number;

  /** The code may take up as much room as the block. */
  constructor(length: number) {
    this.#length = length;
    this.#sizes = [MARGIN + length, length + CODE_PADDING, 2 * TREE_SIZE, this.exports.BANKS_SIZE.value];
    const [margin, code, trees] = this.#kernel.layout(...this.#sizes);
    this.address = margin + MARGIN;
    this.#code = code;
    this.#trees = trees;
    this.#kernel.bytes.fill(0, margin, this.address);
  }

  /** A view of the block, valid until the next `startModel`. */
  get block(): Uint8Array {
    return this.#kernel.bytes.subarray(this.address, this.address + this.#length);
  }

  /** Forgets everything, and takes the trees for text and for binary data. */
  startModel(modelled: number, trees: readonly (Uint8Array | undefined)[]): void {
    const { slotsSize, matchBits } = tableSizes(modelled);
    const [, , , banks, matches, slots] = this.#kernel.layout(
      ...this.#sizes,
      4 * 2 ** matchBits,
      slotsSize + PAGE,
    );
    this.exports.startModel(
      this.address,
      banks,
      Math.ceil(slots / PAGE) * PAGE,
      slotsSize,
      matches,
      matchBits,
    );
    for (const [index, tree] of trees.entries()) {
      if (tree) this.#kernel.bytes.set(tree, this.#trees + index * TREE_SIZE);
    }
  }

  startEncoder(): void {
    this.exports.startCode(this.#code, this.#code + this.#length, false);
  }

  /** `code` is no longer than the block. */
  startDecoder(code: Uint8Array): void {
    const end = this.#code + code.length;
    this.#kernel.bytes.set(code, this.#code);
    this.exports.startCode(this.#code, end, true);
  }

  /** Encodes or decodes a modelled segment. Returns false if the code's room runs out. */
  code({ kind, parameter, start, end }: Segment): boolean {
    const tree = this.#trees + (kind === TEXT ? 0 : TREE_SIZE);
    return this.exports.codeSegment(kind, parameter, tree, start, end) !== 0;
  }

  /** The bits that the encoder has spent, with their fraction. */
  get spent(): number {
    // The coder writes 32 bits at a time.
    return 32 * ((this.codeLength - 1) >> 2) + 64 - Math.log2(this.exports.coderWidth());
  }

  /** The bytes of code that account for what has been encoded or decoded. */
  get codeLength(): number {
    return this.exports.codeEnd() - this.#code;
  }

  /** A view of the code. Call it only if every segment fitted. */
  finishEncoder(): Uint8Array {
    this.exports.finishEncoder();
    return this.#kernel.bytes.subarray(this.#code, this.#code + this.codeLength);
  }

  /** The bytes that a fresh model spends on a segment of binary data or samples. */
  measure(segment: Segment): number {
    const counts = new Uint32Array(256);
    for (const byte of this.block.subarray(segment.start, segment.end)) counts[byte]++;
    const writer = new BitWriter();
    writeTree(writer, counts, numericOrder());
    const tree = readTree(new BitReader(writer.toBytes()), numericOrder());
    this.startModel(segment.end - segment.start, [undefined, tree]);
    this.startEncoder();
    this.code(segment);
    return this.codeLength;
  }
}
