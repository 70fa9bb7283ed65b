export type { CodecEntry, ModelEntry } from "./catalog.js";
export { type Explanation, explain, type StageExplanation } from "./explain/explain.js";
export { type StageTables, type StepTable, tabulate } from "./explain/tables.js";
export { type Message, readMessage } from "./explain/text.js";
export { chooseNamed } from "./named.js";
export {
  type Configurable,
  describeOptions,
  describeValues,
  type OptionInfo,
  parseSize,
  resolveOptions,
} from "./options.js";
export type { Pipeline } from "./pipeline.js";
export { type Listing, Registry } from "./registry.js";
export type { Stage } from "./stage.js";
export { didYouMean } from "./suggest.js";
export { formatPipeline, type PipelineSpec, parsePipeline, type StageSpec } from "./syntax.js";
