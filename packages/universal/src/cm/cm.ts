import { BitReader, BitWriter, ByteReader, ByteWriter } from "@bitloom/bitio";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  formatCount,
  LimitExceededError,
  type TraceEvent,
} from "@bitloom/core";
import { copyMatch } from "../copy-match.js";
import { numericOrder, readTree, textOrder, writeTree } from "./byte-tree.js";
import { type Layout, readLayout, treeOf } from "./layout.js";
import { planSegments } from "./plan.js";
import { CODE, COPY, describeMethod, type Segment, SOUND, STORED, writeSegment } from "./segments.js";
import { MAX_LENGTH, Workspace } from "./workspace.js";

const TREE_ORDERS = [textOrder, numericOrder];

/** Carries out a copy, which may overlap its source. */
function copy(block: Uint8Array, { parameter, start, end }: Segment): void {
  copyMatch(block, start, parameter, end - start);
}

function readTrees(reader: BitReader, { modelled }: Layout): (Uint8Array | undefined)[] {
  return TREE_ORDERS.map((order, index) => (modelled[index] > 0 ? readTree(reader, order()) : undefined));
}

/** Turns the block into what the model sees, with machine code filtered, and returns the trees for that. */
function prepareBlock(workspace: Workspace, layout: Layout): Uint8Array {
  const { block } = workspace;
  const counts = TREE_ORDERS.map(() => new Uint32Array(256));
  for (const segment of layout.segments()) {
    const { kind, start, end } = segment;
    if (kind === CODE) workspace.exports.filterAddresses(workspace.address, start, end, false);
    if (kind === COPY) copy(block, segment);
    if (kind >= SOUND) continue;
    const tally = counts[treeOf(kind)];
    for (let position = start; position < end; position++) tally[block[position]]++;
  }
  const writer = new BitWriter();
  for (const [index, order] of TREE_ORDERS.entries()) {
    if (layout.modelled[index] > 0) writeTree(writer, counts[index], order());
  }
  return writer.toBytes();
}

/** Encodes a segment a symbol at a time, to tell what each costs. */
function traceSegment(
  workspace: Workspace,
  segment: Segment,
  input: Uint8Array,
  events: TraceEvent[],
): boolean {
  const length = segment.kind === SOUND ? 2 : 1;
  for (let position = segment.start; position < segment.end; position += length) {
    const before = workspace.spent;
    if (!workspace.code({ ...segment, start: position, end: position + length })) return false;
    events.push({
      kind: "symbol",
      symbol: input[position],
      position,
      length,
      bits: workspace.spent - before,
    });
  }
  return true;
}

/** The parts that follow the length, or nothing if the code outgrows the input. */
function encodeParts(input: Uint8Array, events?: TraceEvent[]): Uint8Array[] | undefined {
  const workspace = new Workspace(input.length);
  workspace.block.set(input);
  const writer = new ByteWriter();
  for (const segment of planSegments(input, workspace)) writeSegment(writer, segment, input.length);
  const list = writer.toBytes();
  const layout = readLayout(list, new ByteReader(list), input.length);
  const trees = prepareBlock(workspace, layout);
  workspace.startModel(layout.modelled[0] + layout.modelled[1], readTrees(new BitReader(trees), layout));
  workspace.startEncoder();

  const stored = new Uint8Array(layout.stored);
  let storedLength = 0;
  for (const segment of layout.segments()) {
    const { kind, start, end } = segment;
    const bits = kind === STORED ? 8 * (end - start) : 0;
    events?.push({ kind: "note", text: describeMethod(segment), position: start, length: end - start, bits });
    if (kind === STORED) {
      stored.set(input.subarray(start, end), storedLength);
      storedLength += end - start;
    } else if (kind === COPY) {
      workspace.exports.followCopy(segment.parameter);
    } else if (!(events ? traceSegment(workspace, segment, input, events) : workspace.code(segment))) {
      return undefined;
    }
  }
  const code = layout.coded ? workspace.finishEncoder() : new Uint8Array(0);
  return [list, stored, trees, code];
}

/**
 * Compresses by context mixing: many models predict each bit, and a small neural network weighs them.
 * The smallest output of any codec here, and the slowest. It takes at most 32 MiB at a time.
 */
export function encodeCm(input: Uint8Array, { trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const { length } = input;
  if (length > MAX_LENGTH) {
    throw new LimitExceededError(
      `cm takes at most ${formatCount(MAX_LENGTH)} bytes at a time, not ${formatCount(length)}. ` +
        "The .blm format cuts longer input into blocks.",
    );
  }
  const header = new ByteWriter().writeVarint(length).toBytes();
  if (length === 0) {
    trace?.({ kind: "note", text: "the length", bits: 8 });
    return header;
  }
  let events: TraceEvent[] | undefined = trace && [];
  let parts = encodeParts(input, events);
  if (!parts || parts.reduce((sum, part) => sum + part.length, 0) > length) {
    parts = [Uint8Array.of(STORED), input];
    events &&= [{ kind: "note", text: "stored bytes", position: 0, length, bits: 8 * length }];
  }
  const output = concatBytes([header, ...parts]);
  if (trace && events) {
    const bits = events.reduce((rest, event) => rest - (event.bits ?? 0), 8 * output.length);
    trace({ kind: "note", text: "the length, the segments, the trees and the code's last byte", bits });
    for (const event of events) trace(event);
  }
  return output;
}

/** Reverses `encodeCm`. */
export function decodeCm(input: Uint8Array, { maxOutput }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const reader = new ByteReader(input);
  const length = reader.readVarint();
  if (length > MAX_LENGTH) throw new CorruptDataError(`a cm block cannot have ${formatCount(length)} bytes.`);
  checkOutputSize(length, maxOutput);
  const layout = readLayout(input, reader, length);
  const stored = new ByteReader(reader.readBytes(layout.stored));
  const rest = reader.readBytes();
  const treeReader = new BitReader(rest);
  const trees = readTrees(treeReader, layout);
  const code = rest.subarray(Math.ceil(treeReader.position / 8));
  const misplacedEnd = (): Error => new CorruptDataError("the cm code does not end where its data does.");
  if (code.length > (layout.coded ? length : 0)) throw misplacedEnd();

  const workspace = new Workspace(length);
  workspace.startModel(layout.modelled[0] + layout.modelled[1], trees);
  workspace.startDecoder(code);
  // Nothing of an earlier block may show through, whatever the code says.
  const block = workspace.block.fill(0);
  for (const segment of layout.segments()) {
    if (segment.kind === STORED) {
      block.set(stored.readBytes(segment.end - segment.start), segment.start);
    } else if (segment.kind === COPY) {
      copy(block, segment);
      workspace.exports.followCopy(segment.parameter);
    } else if (!workspace.code(segment)) {
      throw misplacedEnd();
    }
  }
  if (layout.coded && workspace.codeLength !== code.length) throw misplacedEnd();

  // So far, copies of machine code have repeated its filtered form.
  for (const segment of layout.segments()) {
    if (segment.kind === CODE)
      workspace.exports.filterAddresses(workspace.address, segment.start, segment.end, true);
    if (segment.kind === COPY) copy(block, segment);
  }
  return block.slice();
}
