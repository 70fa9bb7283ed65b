import { BadOptionsError, type Options, type OptionValue } from "@bitloom/core";

/** A stage in the JSON form of a pipeline. A model's options are written `"model.order": 3`. */
export interface StageSpec {
  readonly id: string;
  readonly options?: Options;
}

/** A pipeline as text, such as `bwt+mtf+rle+huffman`, or in its JSON form: an array of stages. */
export type PipelineSpec = string | readonly (StageSpec | string)[];

/** The pipeline with no stages. */
export const STORE: string = "store";

/** A `+` joins stages, except in a number's exponent, as in `1e+21`. */
const STAGE_SEPARATOR = /\+(?<!=\s*-?[\d.]+e\+(?=\d))/i;

/**
 * Splits a pipeline into stages, without looking its ids up. Values that come from text stay strings.
 *
 * @example parsePipeline("mtf + RS:parity=16") // [{ id: "mtf", options: {} }, { id: "rs", options: { parity: "16" } }]
 */
export function parsePipeline(spec: PipelineSpec): Required<StageSpec>[] {
  if (typeof spec !== "string") return parseJsonForm(spec);
  if (spec.trim() === "") throw new BadOptionsError('the pipeline is empty. Use "store" to change nothing.');
  if (!/^\s*[[{]/.test(spec)) return spec.split(STAGE_SEPARATOR).map((stage) => parseStage(stage, spec));
  let json: unknown;
  try {
    json = JSON.parse(spec);
  } catch (cause) {
    throw new BadOptionsError(`the pipeline is not valid JSON: ${(cause as Error).message}.`, { cause });
  }
  return parseJsonForm(json);
}

function parseJsonForm(json: unknown): Required<StageSpec>[] {
  const items: unknown[] = Array.isArray(json) ? Array.from(json) : [];
  const index = items.findIndex((item) => typeof item !== "string" && !isStageSpec(item));
  if (items.length === 0 || index >= 0) {
    const subject = index >= 0 ? `stage ${index + 1} of the pipeline` : "the pipeline";
    throw new BadOptionsError(
      `${subject} is malformed. The JSON form is like [{"id": "rs", "options": {"parity": 16}}].`,
    );
  }
  return (items as (StageSpec | string)[]).flatMap((item) =>
    typeof item === "string"
      ? parsePipeline(item)
      : { id: item.id.toLowerCase(), options: { ...item.options } },
  );
}

function isStageSpec(item: unknown): boolean {
  if (typeof item !== "object" || item === null) return false;
  const { id, options = {}, ...rest } = item as StageSpec;
  const isValue = (value: unknown): boolean =>
    typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  return (
    typeof id === "string" &&
    Object.keys(rest).length === 0 &&
    Object.prototype.toString.call(options) === "[object Object]" &&
    Object.values(options).every(isValue)
  );
}

function parseStage(text: string, whole: string): Required<StageSpec> {
  const [name, list] = splitOnce(text, ":");
  const id = name.toLowerCase();
  if (id === "") throw new BadOptionsError(`the pipeline "${whole}" has a stage with no name.`);
  const options = new Map<string, string>();
  for (const item of list?.split(",") ?? []) {
    const [key, value] = splitOnce(item, "=");
    if (!key || value === undefined) {
      throw new BadOptionsError(`"${item.trim()}" in the options of ${id} is not of the form NAME=VALUE.`);
    }
    if (options.has(key)) throw new BadOptionsError(`option "${key}" of ${id} is given twice.`);
    options.set(key, unescapeValue(value));
  }
  return { id, options: Object.fromEntries(options) };
}

function splitOnce(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator);
  return index < 0 ? [text.trim(), undefined] : [text.slice(0, index).trim(), text.slice(index + 1).trim()];
}

function unescapeValue(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch (cause) {
    throw new BadOptionsError(`"${value}" has a malformed escape. Write a percent sign as %25.`, { cause });
  }
}

function escapeValue(value: OptionValue): string {
  if (typeof value !== "string") return String(value).replace("e+", "e");
  return encodeURIComponent(value).replaceAll("%2F", "/");
}

/** Writes stages as text that `parsePipeline` reads back. The text is always ASCII. */
export function formatPipeline(stages: readonly StageSpec[]): string {
  const formatStage = ({ id, options = {} }: StageSpec): string => {
    const list = Object.entries(options).map(([key, value]) => `${key}=${escapeValue(value)}`);
    return list.length > 0 ? `${id}:${list.join(",")}` : id;
  };
  return stages.map(formatStage).join("+") || STORE;
}
