import type { output } from "zod/v4/core";
import type { Descriptor, OptionsSchema } from "./codec.js";
import type { TraceSink } from "./trace.js";

/** The largest `total` that a model may give a coder, and that every coder must take: 2^24. */
export const MAX_INTERVAL_TOTAL: number = 16_777_216;

/** Turns intervals into bits, and knows no model. */
export interface IntervalEncoder {
  /** Narrows to `[start, start + size)` out of `total`. All are integers, and `size` is at least 1. */
  encode(start: number, size: number, total: number): void;
}

/** Reads intervals back. Each takes one call of `target`, then one of `consume`. */
export interface IntervalDecoder {
  /** A point of the next interval, in `[0, total)` even if the data is damaged. */
  target(total: number): number;
  /** Moves past the interval that holds the target. */
  consume(start: number, size: number, total: number): void;
}

/**
 * Predicts symbols, and knows no coder. It may spend several intervals on one symbol, and learns from
 * each symbol as it goes. An instance serves one message, in one direction.
 */
export interface Model {
  encode(symbol: number, coder: IntervalEncoder): void;
  decode(coder: IntervalDecoder): number;
}

/** What a model is told about its message. */
export interface ModelContext {
  /** Symbols are the integers below this. */
  readonly alphabetSize: number;
  readonly trace?: TraceSink;
}

/** Gives a model an id and options, so that a pipeline can name it: `range:model=ID`. */
export interface ModelDefinition<Schema extends OptionsSchema = OptionsSchema> extends Descriptor<Schema> {
  create(options: output<Schema>, context: ModelContext): Model;
}

/** Declares a model, with the type of its options inferred from their schema. */
export function defineModel<Schema extends OptionsSchema>(
  model: ModelDefinition<Schema>,
): ModelDefinition<Schema> {
  return model;
}
