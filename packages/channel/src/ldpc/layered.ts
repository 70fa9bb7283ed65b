import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "../generated/ldpc.js";
import { resident } from "../resident.js";
import { type Checks, type Schedule, schedule } from "./schedule.js";

/** See kernels/ldpc.ts. */
interface LdpcExports {
  start(soft: number, beliefs: number, count: number): void;
  iterate(program: number, end: number, messages: number, scratch: number, spare: number): void;
  checksHold(program: number, end: number): boolean;
  decide(beliefs: number, bits: number, count: number): boolean;
}

/**
 * Writes the likeliest bits, and says whether they meet every check with none left undecided.
 *
 * @param observe gets every bit's log-likelihood ratio, before the first pass and after each
 */
export type LayeredDecoder = (
  soft: Float32Array,
  word: Uint8Array,
  observe?: (beliefs: Float32Array) => void,
) => boolean;

// As in the kernel: the units in a log-likelihood ratio of 1, and the bytes of a vector and of an edge's scratch space.
const UNIT = 22;
const VECTOR = 16;
const SLOT = 64;

const ldpcKernel: () => Kernel<LdpcExports> = /* @__PURE__ */ lazyKernel("LDPC decoding", wasm);

/** Layered sum-product decoding in 16-bit integers, which stops as soon as every check holds. */
export function layeredDecoder(checks: Checks, n: number, iterations: number): LayeredDecoder {
  let groups: Schedule | undefined;
  const installed = resident(ldpcKernel, (kernel): LayeredDecoder => {
    // The first region is always at the same address, so the program can name addresses in it.
    groups ??= schedule(checks, n, kernel.layout(0)[0]);
    const { program: words, edges, widest } = groups;
    const sizes = [2 * n, 4 * n, n, words.byteLength, VECTOR * edges, SLOT * widest];
    const [beliefs, received, bits, program, messages, scratch] = kernel.layout(...sizes);
    const { bytes, exports } = kernel;
    new Uint32Array(bytes.buffer, program, words.length).set(words);
    const end = program + words.byteLength;
    const input = new Float32Array(bytes.buffer, received, n);
    const output = bytes.subarray(bits, bits + n);
    return (soft, word, observe) => {
      input.set(soft);
      exports.start(received, beliefs, n);
      bytes.fill(0, messages, messages + VECTOR * edges);
      for (let iteration = 0; ; iteration++) {
        observe?.(Float32Array.from(new Int16Array(bytes.buffer, beliefs, n), (belief) => belief / UNIT));
        const ok = Boolean(exports.checksHold(program, end) && exports.decide(beliefs, bits, n));
        if (ok || iteration === iterations) {
          if (!ok) exports.decide(beliefs, bits, n);
          word.set(output);
          return ok;
        }
        exports.iterate(program, end, messages, scratch, beliefs + 2 * n);
      }
    };
  });
  return (soft, word, observe) => installed()(soft, word, observe);
}
