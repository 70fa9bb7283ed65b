import {
  BitloomError,
  type IntervalEncoder,
  messageOf,
  type Options,
  PluginError,
  type TraceEvent,
  type TraceSink,
} from "@bitloom/core";
import type { ModelEntry } from "../catalog.js";

export interface ModelRun {
  readonly steps: readonly TraceEvent[];
  /** Whether the model's own steps have its costs. If not, steps were made from its intervals. */
  readonly traced: boolean;
  /** In bits. It comes from the intervals, whatever the model's steps claim. */
  readonly information: number;
}

/** A sink that keeps each step. It throws inside the codec or model that traced a bad one, so that gets the blame. */
export function collectSteps(steps: TraceEvent[]): TraceSink {
  return (event) => {
    if (typeof event?.kind !== "string" || !Number.isFinite(event.bits ?? 0))
      throw new TypeError("it traced a step with no kind, or no finite cost.");
    steps.push(event);
  };
}

/** Runs a model over a message with no coder behind it. */
export function runModel(
  entry: ModelEntry,
  options: Options,
  symbols: Uint8Array,
  alphabetSize: number,
): ModelRun {
  const own: TraceEvent[] = [];
  const made: TraceEvent[] = [];
  let probability: [number, number] = [1, 1];
  let bits = 0;
  const watcher: IntervalEncoder = {
    encode(start, size, total) {
      if (!(start >= 0 && size > 0 && start + size <= total)) {
        throw new RangeError(`start ${start}, size ${size}, total ${total} is not a valid interval.`);
      }
      probability = [probability[0] * size, probability[1] * total];
      bits += Math.log2(total / size);
    },
  };
  try {
    const model = entry.model.create(options, { alphabetSize, trace: collectSteps(own) });
    for (const [position, symbol] of symbols.entries()) {
      probability = [1, 1];
      bits = 0;
      model.encode(symbol, watcher);
      made.push({ kind: "symbol", position, symbol, probability, bits });
    }
  } catch (cause) {
    if (cause instanceof BitloomError) throw cause;
    throw new PluginError(
      `the model ${entry.model.id} (${entry.package}) failed to encode: ${messageOf(cause)}`,
      { cause },
    );
  }
  const traced = own.some((event) => event.bits !== undefined);
  const information = made.reduce((sum, event) => sum + (event.bits ?? 0), 0);
  return { steps: traced ? own : [...own, ...made], traced, information };
}
