import { decodeVarint } from "@bitloom/bitio/bare";
import type { Kernel, TraceSink } from "@bitloom/core";
import type { BlockExports } from "../block-coder.js";
import { symbolEvent } from "../models/symbol-event.js";

export interface AnsExports extends BlockExports {
  readonly STEPS: WebAssembly.Global;
  tableSize(): number;
}

/** A shorter message has one state, whose steps the kernel records. */
const MIN_INTERLEAVED = 1024;

/** Tells the steps of the message that the kernel has just encoded. */
export function traceAns(
  { exports, bytes }: Kernel<AnsExports>,
  input: Uint8Array,
  encoded: Uint8Array,
  trace: TraceSink,
): void {
  if (input.length === 0) return;
  // Copies, since the sink may use the kernel.
  const copy = (address: number, length: number): Uint32Array =>
    new Uint32Array(bytes.buffer, address, length).slice();
  const counts = copy(exports.COUNTS.value, 256);
  const lone = counts.includes(input.length);
  const frequencies = copy(exports.TABLE.value, 256).map((frequency, symbol) =>
    counts[symbol] ? (lone ? 1 : frequency) : 0,
  );
  const steps = copy(exports.STEPS.value, lone || input.length >= MIN_INTERLEAVED ? 0 : 2 * input.length);
  const total = frequencies.reduce((sum, frequency) => sum + frequency);

  let spent = 8 * exports.tableSize();
  trace({ kind: "note", text: `the counts, which are scaled to a sum of ${total}`, bits: spent });
  for (const [position, symbol] of input.entries()) {
    trace(symbolEvent(position, symbol, frequencies[symbol], total));
    spent += Math.log2(total / frequencies[symbol]);
  }
  for (let position = steps.length / 2 - 1; position >= 0; position--) {
    const [before, after] = steps.subarray(2 * position);
    trace({
      kind: "row",
      position,
      cells: { frequency: frequencies[input[position]], "state before": before, "state after": after },
    });
  }
  const payloadBits = 8 * (encoded.length - decodeVarint(encoded).end);
  trace({ kind: "note", text: "the last state, and rounding", bits: payloadBits - spent });
}
