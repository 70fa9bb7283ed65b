import {
  assertBytes,
  BadInputError,
  BadOptionsError,
  formatCount,
  LimitExceededError,
  type Options,
  type Role,
  type TraceEvent,
  UnknownCodecError,
} from "@bitloom/core";
import type { ModelEntry } from "../catalog.js";
import { resolveOptions } from "../options.js";
import type { Registry } from "../registry.js";
import type { Stage } from "../stage.js";
import { didYouMean } from "../suggest.js";
import { formatPipeline, type PipelineSpec, parsePipeline, STORE } from "../syntax.js";
import { collectSteps, type ModelRun, runModel } from "./model.js";

/** What one stage did, as plain data. */
export interface StageExplanation {
  /** The stage as text, with every option written out. */
  readonly stage: string;
  readonly role: Role | "model";
  readonly input: readonly number[];
  /** The symbols of the input are below this. */
  readonly alphabetSize: number;
  /** The encoded bytes, headers included. A model that is not also a codec has none. */
  readonly output?: readonly number[];
  /** With `output`: a channel code's radix if it wrote one digit in each of its bytes, and otherwise 256. */
  readonly outputAlphabetSize?: number;
  /** Empty if the stage has no trace. */
  readonly steps: readonly TraceEvent[];
  /** The sum of the bits of its steps or, unless `itemised`, the size of its output. */
  readonly bits: number;
  readonly itemised: boolean;
  /** Minus the logarithm of the probability that its model gave the input. */
  readonly information?: number;
}

/** What a pipeline did to a message, as plain data. */
export interface Explanation {
  /** The stages as text, with presets expanded. */
  readonly pipeline: string;
  readonly stages: readonly StageExplanation[];
  /** The bits of the last stage, as a whole number. For a model they are an arithmetic codeword's, ceil(information) + 1. */
  readonly bits: number;
  /** That of the last stage that has a model. */
  readonly information?: number;
}

/** Every step is kept, and some steps are as long as the message. */
const MAX_SYMBOLS = 4096;
/** Sums of logarithms are not exact, so a total this close above a whole number is that number. */
const ROUNDING = 1e-7;

/**
 * Runs a pipeline on a short message and keeps each stage's steps. The last stage may be a model alone.
 *
 * @param settings.alphabetSize promises that every symbol is below this; 256 if absent
 * @example explain(registry, "kt:order=1", Uint8Array.of(0, 1, 0, 1), { alphabetSize: 2 }).information
 */
export function explain(
  registry: Registry,
  spec: PipelineSpec,
  symbols: Uint8Array,
  settings: { readonly alphabetSize?: number } = {},
): Explanation {
  let { alphabetSize = 256 } = settings;
  checkMessage(symbols, alphabetSize);
  let bits = symbols.length * Math.ceil(Math.log2(alphabetSize));
  const { codecs, model } = plan(registry, spec, symbols);
  const stages: StageExplanation[] = [];
  let input = symbols;
  for (const stage of codecs) {
    const explained = explainStage(registry, stage, input, alphabetSize);
    stages.push(explained);
    input = Uint8Array.from(explained.output);
    alphabetSize = explained.outputAlphabetSize;
  }
  if (model) {
    const stage = formatPipeline([{ id: model.entry.model.id, options: model.options }]);
    stages.push(
      asModelStage(stage, input, alphabetSize, runModel(model.entry, model.options, input, alphabetSize)),
    );
  }
  const last = stages.at(-1);
  if (last) bits = Math.max(0, Math.ceil(last.bits - ROUNDING)) + (last.role === "model" ? 1 : 0);
  const information = stages.findLast((stage) => stage.information !== undefined)?.information;
  return {
    pipeline: stages.map(({ stage }) => stage).join("+") || STORE,
    stages,
    bits,
    ...(information !== undefined && { information }),
  };
}

/**
 * Whether a stage's output holds one digit in each byte, as a channel code's does over its own alphabet. A code over
 * bytes takes zeros to zeros too, so the stage is also tried on a single 1.
 */
function writesDigits(
  stage: Stage,
  alphabetSize: number,
  output: readonly number[],
  length: number,
): boolean {
  if (stage.codec.role !== "protect" || (alphabetSize !== 2 && alphabetSize !== stage.options.radix))
    return false;
  const probe = new Uint8Array(length).fill(1, 0, 1);
  return [...output, ...stage.encode(probe, { alphabetSize })].every((symbol) => symbol < alphabetSize);
}

function checkMessage(symbols: Uint8Array, alphabetSize: number): void {
  assertBytes(symbols);
  if (!Number.isInteger(alphabetSize) || alphabetSize < 1 || alphabetSize > 256) {
    throw new BadOptionsError(`alphabetSize must be an integer from 1 to 256, not ${alphabetSize}.`);
  }
  if (symbols.length > MAX_SYMBOLS) {
    throw new LimitExceededError(
      `a message to explain may have at most ${formatCount(MAX_SYMBOLS)} symbols, not ${formatCount(symbols.length)}.`,
    );
  }
  const outside = symbols.find((symbol) => symbol >= alphabetSize);
  if (outside !== undefined)
    throw new BadInputError(`the symbol ${outside} is not in the alphabet, 0 to ${alphabetSize - 1}.`);
}

function findModel(registry: Registry, id: unknown): ModelEntry | undefined {
  return registry.models.find(({ model }) => model.id === id);
}

/** The codecs to run, and the model that follows them alone. A preset that picks its stages gets its best. */
function plan(
  registry: Registry,
  spec: PipelineSpec,
  symbols: Uint8Array,
): { codecs: readonly Stage[]; model?: { entry: ModelEntry; options: Options } } {
  const specs = parsePipeline(spec);
  const { id, options } = specs[specs.length - 1];
  const stageIds = [
    ...registry.codecs.map(({ codec }) => codec.id),
    ...registry.presets.map((preset) => preset.id),
  ];
  const entry = stageIds.includes(id) ? undefined : findModel(registry, id);
  if (!entry && id !== STORE && !stageIds.includes(id)) {
    const hint = didYouMean(id, [...stageIds, ...registry.models.map(({ model }) => model.id)]);
    throw new UnknownCodecError(
      `unknown codec or model ${JSON.stringify(id)}.${hint} If it comes from a plugin, load that with --plugin or register it.`,
    );
  }
  const model = entry && { entry, options: resolveOptions(entry.model, options) };
  const pipeline = registry.resolve(model ? [STORE, ...specs.slice(0, -1)] : specs);
  if (!pipeline.selective) return { codecs: pipeline.stages, model };
  const trials = pipeline
    .candidates(symbols)
    .map((candidate) => ({ candidate, size: candidate.encode(symbols).length }));
  const best = trials.reduce((smallest, trial) => (trial.size < smallest.size ? trial : smallest));
  return { codecs: [...best.candidate.stages, ...pipeline.channel.stages], model };
}

function asModelStage(
  stage: string,
  input: Uint8Array,
  alphabetSize: number,
  { steps, information }: ModelRun,
): StageExplanation {
  return {
    stage,
    role: "model",
    input: [...input],
    alphabetSize,
    steps,
    bits: information,
    itemised: true,
    information,
  };
}

function explainStage(
  registry: Registry,
  stage: Stage,
  input: Uint8Array,
  alphabetSize: number,
): StageExplanation & Required<Pick<StageExplanation, "output" | "outputAlphabetSize">> {
  const text = formatPipeline([stage.toSpec()]);
  const context = alphabetSize === 256 ? {} : { alphabetSize };
  // A codec that shares its id and its options with a model, as ppm does, is that model with a coder.
  const twin = findModel(registry, stage.id);
  if (twin && twin.model.options === stage.codec.options && stage.codec.role === "compress") {
    const run = runModel(twin, stage.options, input, alphabetSize);
    const output = [...stage.encode(input, context)];
    return { ...asModelStage(text, input, alphabetSize, run), output, outputAlphabetSize: 256 };
  }

  let steps: TraceEvent[] = [];
  const output = [...stage.encode(input, { ...context, trace: collectSteps(steps) })];
  const entry = stage.codec.usesModel ? findModel(registry, stage.options.model) : undefined;
  const run = entry && runModel(entry, modelOptions(stage), input, alphabetSize);
  // A coder leaves the cost of the symbols to its model's steps.
  if (run && !run.traced && steps.length > 0) steps = [...run.steps, ...steps];
  const outputAlphabetSize = writesDigits(stage, alphabetSize, output, input.length) ? alphabetSize : 256;
  const cost = steps.reduce((sum, { bits = 0 }) => sum + bits, 0);
  const itemised = steps.some(({ bits }) => bits !== undefined);
  return {
    stage: text,
    role: stage.codec.role,
    input: [...input],
    alphabetSize,
    output,
    outputAlphabetSize,
    steps,
    bits: itemised ? cost : output.length * Math.log2(outputAlphabetSize),
    itemised,
    ...(run && { information: run.information }),
  };
}

function modelOptions(stage: Stage): Options {
  const prefix = "model.";
  const entries = Object.entries(stage.toSpec().options).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.map(([name, value]) => [name.slice(prefix.length), value]));
}
