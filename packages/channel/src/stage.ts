import {
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  formatCount,
  type RepairReport,
  type TraceSink,
  UncorrectableError,
} from "@bitloom/core";
import { countOnes, packAll, unpackAll } from "./bits.js";
import { toSymbols } from "./checks.js";

/** A code over any number of bits, which are packed into bytes. It writes no header: lengths say it all. */
export interface StreamCode {
  /** Whether it takes only whole bytes. */
  readonly bytewise?: boolean;
  /** It must grow by at least 1 for each data bit, so that the length of the data can be inferred. */
  encodedBits(dataBits: number): number;
  encode(input: Uint8Array, dataBits: number, trace?: TraceSink): Uint8Array;
  /** Gives its best guess where it fails. */
  decode(
    input: Uint8Array,
    dataBits: number,
    trace?: TraceSink,
  ): RepairReport & { readonly output: Uint8Array };
}

/** The share of a code's radius that the worst codeword left unused, if the code corrects a fixed number of errors. */
export function marginOf(worst: number, radius: number | undefined, failed: number): number | undefined {
  if (!radius) return undefined;
  return failed > 0 ? 0 : Math.max(0, 1 - worst / radius);
}

/** The value from 0 to `target` that a strictly increasing function maps to `target`, if there is one. */
export function invertLength(length: (size: number) => number, target: number): number | undefined {
  let low = 0;
  for (let high = target; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    if (length(middle) < target) low = middle + 1;
    else high = middle;
  }
  return length(low) === target ? low : undefined;
}

/** Over the alphabet {0, 1} a byte holds one bit, both before and after the code. */
function isBitwise(code: StreamCode, context: CodecContext): boolean {
  return context.alphabetSize === 2 && !code.bytewise;
}

export function encodeStage(code: StreamCode, input: Uint8Array, context: CodecContext = {}): Uint8Array {
  const { alphabetSize = 256, trace } = context;
  if (!isBitwise(code, context)) {
    if (alphabetSize < 256) trace?.({ kind: "note", text: "This code takes each letter as a whole byte." });
    return code.encode(input, 8 * input.length, trace);
  }
  const encoded = code.encode(packAll(toSymbols("the input", input, 2)), input.length, trace);
  return unpackAll(encoded, code.encodedBits(input.length));
}

export function decodeStage(
  id: string,
  code: StreamCode,
  input: Uint8Array,
  context: CodecContext = {},
): Uint8Array {
  const bitwise = isBitwise(code, context);
  const unit = bitwise ? 1 : 8;
  const size = invertLength((count) => Math.ceil(code.encodedBits(unit * count) / unit), input.length);
  if (size === undefined) {
    throw new CorruptDataError(
      `${id} never writes ${formatCount(input.length)} ${bitwise ? "bits" : "bytes"} with these options: ` +
        "some are missing or were added.",
    );
  }
  checkOutputSize(size, context.maxOutput);
  const packed = bitwise ? packAll(toSymbols("the input", input, 2)) : input;
  const { output, corrected, failed, margin } = code.decode(packed, unit * size, context.trace);
  // The bits that fill the last byte carry nothing, but a 1 there is damage all the same.
  const filler = (1 << (8 * packed.length - code.encodedBits(unit * size))) - 1;
  context.onRepair?.({
    corrected: corrected + countOnes(packed[packed.length - 1] & filler),
    failed,
    margin,
  });
  if (failed > 0 && !context.bestEffort) {
    const subject = failed === 1 ? "1 codeword has" : `${formatCount(failed)} codewords have`;
    throw new UncorrectableError(`${subject} more damage than ${id} can correct.`);
  }
  return bitwise ? unpackAll(output, size) : output;
}
