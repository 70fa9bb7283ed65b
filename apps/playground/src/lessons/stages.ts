// Runs the registry's codecs on a lesson's text.
import { explain, type Registry, type StageExplanation } from "@bitloom/registry";
import { createRegistry } from "bitloom";
import type { Text } from "./texts.js";

const registry: Registry = createRegistry();

/** The steps of one stage, or of a model alone. */
export function traceOf(
  stage: string,
  { symbols, letters }: Pick<Text, "symbols" | "letters">,
): StageExplanation {
  return explain(registry, stage, symbols, { alphabetSize: letters.length }).stages[0];
}

/** The bits that a pipeline spends on a text, with its tables but without the text's length. */
export function bitsOf(pipeline: string, { symbols, letters }: Pick<Text, "symbols" | "letters">): number {
  return explain(registry, pipeline, symbols, { alphabetSize: letters.length }).bits;
}

/** All the bytes that a pipeline writes. */
export function encodeWith(pipeline: string, symbols: Uint8Array, alphabetSize?: number): Uint8Array {
  return registry
    .resolve(pipeline)
    .stages.reduce(
      (input, stage, index) => stage.encode(input, index === 0 ? { alphabetSize } : {}),
      symbols,
    );
}
