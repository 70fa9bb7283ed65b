// Runs a model over a whole message, with any interval coder.
import {
  BadInputError,
  type IntervalDecoder,
  type IntervalEncoder,
  type Model,
  type TraceSink,
} from "@bitloom/core";
import { CostMeter } from "./cost-meter.js";

/** An encoder that may show its interval as fractions of its registers. */
export interface WatchedEncoder extends IntervalEncoder {
  /** The last interval before it was scaled up again, and the digits that the scaling wrote. */
  describeStep?(): { low: number; high: number; word: string };
}

/**
 * Codes the symbols and, when tracing, returns their information. The `interval` events carry no bits,
 * since the model's own `symbol` events do.
 */
export function encodeAll(
  symbols: ArrayLike<number>,
  model: Model,
  coder: WatchedEncoder,
  trace?: TraceSink,
): number {
  if (!trace) {
    for (let position = 0; position < symbols.length; position++) model.encode(symbols[position], coder);
    return 0;
  }
  const meter = new CostMeter();
  let position = 0;
  let low = 0;
  let width = 1;
  const watcher: IntervalEncoder = {
    encode(start, size, total) {
      coder.encode(start, size, total);
      meter.encode(start, size, total);
      low += (width * start) / total;
      width *= size / total;
      const share = [start / total, (start + size) / total] as const;
      const interval = coder.describeStep?.() ?? { low, high: low + width };
      trace({ kind: "interval", position, symbol: symbols[position], ...interval, share });
    },
  };
  for (; position < symbols.length; position++) model.encode(symbols[position], watcher);
  return meter.bits;
}

/** Fills `output` with decoded symbols. */
export function decodeAll(output: Uint8Array | Int32Array, model: Model, coder: IntervalDecoder): void {
  for (let position = 0; position < output.length; position++) {
    const symbol = model.decode(coder);
    output[position] = symbol;
    if (output[position] !== symbol) {
      const hint =
        output.BYTES_PER_ELEMENT === 1 ? " For other symbols than bytes, use decodeRangeSymbols." : "";
      throw new BadInputError(
        `the model gave the symbol ${symbol}, which does not fit in ${8 * output.BYTES_PER_ELEMENT} bits.${hint}`,
      );
    }
  }
}
