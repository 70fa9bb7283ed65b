import { type Kernel, lazyKernel } from "@bitloom/core";
import wasm from "../generated/turbo.js";
import { resident } from "../resident.js";
import { SUREST, typicalSize } from "../soft/values.js";
import { nextState, parityOf, STATES, TAIL_STEPS } from "./constituent.js";

/** See kernels/turbo.ts. */
interface TurboExports {
  quantize(values: number, count: number, gain: number): void;
  permute(source: number, places: number, target: number, count: number): void;
  decodeConstituent(
    tables: number,
    input: number,
    systematic: number,
    parity: number,
    output: number,
    metrics: number,
    count: number,
    correction: number,
    weight: number,
  ): boolean;
}

/** Writes the likeliest message, and says whether the two decoders agree on it. */
type TurboDecoder = (soft: Float32Array, message: Uint8Array) => boolean;

/** The best straight line for ln(1 + e^-x) reaches 0 at 2.5. Max-log is too sure of itself, so it is scaled by 3/4. */
const ARITHMETIC = {
  "log-map": { correction: 116, weight: 32_767 },
  "max-log": { correction: 0, weight: 24_576 },
};
/** The scale means nothing to max-log, so its values are brought to one that suits 16 bits. */
const TYPICAL_SIZE = 2;
/** One agreement may be chance, so decoding stops early only after this many in a row. */
const AGREEMENTS = 2;

const turboKernel: () => Kernel<TurboExports> = /* @__PURE__ */ lazyKernel("Turbo decoding", wasm);

function trellisTables(): Int16Array {
  const states = Array.from({ length: STATES }, (_, state) => state);
  const successors = [0, 1].map((input) => states.map((state) => nextState(state, input)));
  const predecessors = successors.map((next) => states.map((state) => next.indexOf(state)));
  const fetches = [...successors, ...predecessors, states.map(() => 0)].flat();
  const signs = states.map((state) => 1 - 2 * parityOf(state, 0));
  return Int16Array.from([...signs, ...fetches.map((lane) => 2 * lane + ((2 * lane + 1) << 8))]);
}

/** Where each decoder's systematic and parity values are in a codeword, tails included. */
function streamPlaces(order: Uint16Array): Uint16Array[] {
  const k = order.length;
  const stream = (place: (step: number) => number, tail: number): Uint16Array =>
    Uint16Array.from({ length: k + TAIL_STEPS + 1 }, (_, step) =>
      step < k ? place(step) : 3 * k + tail + 2 * (step - k),
    );
  return [
    stream((step) => 3 * step, 0),
    stream((step) => 3 * step + 1, 1),
    stream((step) => 3 * order[step], 2 * TAIL_STEPS),
    stream((step) => 3 * step + 2, 2 * TAIL_STEPS + 1),
  ];
}

/** @param order the message bit that the second encoder takes at each step */
export function turboDecoder(
  order: Uint16Array,
  iterations: number,
  algorithm: keyof typeof ARITHMETIC,
): TurboDecoder {
  const k = order.length;
  const n = 3 * k + 4 * TAIL_STEPS;
  const inverse = new Uint16Array(k);
  for (let step = 0; step < k; step++) inverse[order[step]] = step;
  const constants = [order, inverse, trellisTables(), ...streamPlaces(order)];
  const { correction, weight } = ARITHMETIC[algorithm];

  const installed = resident(turboKernel, (kernel): TurboDecoder => {
    const row = 2 * (k + TAIL_STEPS + 1);
    const addresses = kernel.layout(
      4 * n,
      48 * k,
      ...Array(6).fill(row),
      ...constants.map((table) => table.byteLength),
    );
    const [received, metrics, input, output, ...rest] = addresses;
    const [streams, tablesAt] = [rest.slice(0, 4), rest.slice(4)];
    const [interleave, deinterleave, tables, ...places] = tablesAt;
    const { bytes, exports } = kernel;
    for (const [index, table] of constants.entries())
      bytes.set(new Uint8Array(table.buffer), tablesAt[index]);
    const values = new Float32Array(bytes.buffer, received, n);
    return (soft, message) => {
      values.set(soft);
      exports.quantize(
        received,
        n,
        algorithm === "max-log" ? Math.min(SUREST, TYPICAL_SIZE / typicalSize(soft)) : 1,
      );
      for (const [index, stream] of streams.entries())
        exports.permute(received, places[index], stream, row / 2);
      bytes.copyWithin(input, streams[0], streams[0] + 2 * k);
      let agreements = 0;
      let half = 0;
      // The last iteration's result may yet be right, so the first decoder gets to confirm it.
      for (; agreements < AGREEMENTS && half < 2 * iterations + Number(agreements === 0); half++) {
        const second = half & 1;
        const [systematic, parity] = [streams[2 * second], streams[2 * second + 1]];
        const agrees = exports.decodeConstituent(
          tables,
          input,
          systematic,
          parity,
          output,
          metrics,
          k,
          correction,
          weight,
        );
        agreements = agrees && half > 0 ? agreements + 1 : 0;
        exports.permute(output, second ? deinterleave : interleave, input, k);
      }
      const decisions = half & 1 ? output : input;
      for (let index = 0; index < k; index++) message[index] = bytes[decisions + 2 * index] & 1;
      return agreements > 0;
    };
  });
  return (soft, message) => installed()(soft, message);
}
