import { explain, readMessage, type StageExplanation, type StageTables, tabulate } from "@bitloom/registry";
import { registry } from "../registry.js";

export interface Trace {
  readonly stages: readonly StageExplanation[];
  readonly tables: readonly StageTables[];
  /** The letter of each symbol of the first stage, unless its symbols are bytes. */
  readonly alphabet?: readonly string[];
}

export async function traceSteps({
  pipeline,
  text,
  letters,
}: {
  pipeline: string;
  text: string;
  letters: string;
}): Promise<Trace> {
  await registry.load(pipeline);
  const { symbols, alphabet, alphabetSize } = readMessage(text, letters || undefined);
  const explanation = explain(registry, pipeline, symbols, { alphabetSize });
  return { stages: explanation.stages, tables: tabulate(explanation, alphabet), alphabet };
}
