import { BadOptionsError, type Descriptor, type Options, type OptionValue, PluginError } from "@bitloom/core";
import { type $ZodType, safeParse, toJSONSchema } from "zod/v4/core";
import { didYouMean } from "./suggest.js";

/** One option, in the terms of JSON Schema. */
export interface OptionInfo {
  readonly type?: string;
  readonly description?: string;
  readonly default?: OptionValue;
  readonly enum?: readonly OptionValue[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
}

/** What is needed to read the options of a codec, a model or anything else with a schema. */
export type Configurable = Pick<Descriptor, "id" | "options">;

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const HEXADECIMAL_OR_BINARY = /^0(x[\da-f]+|b[01]+|o[0-7]+)$/i;
const SIZE = /^(\d+(?:\.\d+)?) ?([kmgt])(?:i?b)?$/i;

/** Reads a size such as `4096`, `128K`, `1.5M` or `2GiB`. Every unit is a power of 1024. */
export function parseSize(text: string): number | undefined {
  const [, digits, unit] = SIZE.exec(text.trim()) ?? /^(\d+) ?b?$/i.exec(text.trim()) ?? [];
  const size = Math.floor(Number(digits) * 1024 ** (unit ? "kmgt".indexOf(unit.toLowerCase()) + 1 : 0));
  return Number.isSafeInteger(size) ? size : undefined;
}

/** The schema of each option, by name. */
export function fieldsOf({ options }: Configurable): Readonly<Record<string, $ZodType>> {
  return options?._zod.def.shape ?? {};
}

function describeField(field: $ZodType): OptionInfo {
  const { $schema: _, ...info } = toJSONSchema(field, { io: "input", unrepresentable: "any" });
  return info as OptionInfo;
}

/** The options of a codec or a model, by name, for help texts and forms. */
export function describeOptions(owner: Configurable): Record<string, OptionInfo> {
  return Object.fromEntries(
    Object.entries(fieldsOf(owner)).map(([name, field]) => [name, describeField(field)]),
  );
}

/** The values that an option takes, in words: "an integer from 0 to 255". */
export function describeValues(info: OptionInfo): string {
  if (info.enum) return `one of ${info.enum.join(", ")}`;
  if (info.type === "boolean") return "true or false";
  if (info.type !== "integer" && info.type !== "number")
    return info.type === "string" ? "text" : "a valid value";
  const noun = info.type === "integer" ? "an integer" : "a number";
  const bound = (words: string, value?: number): string[] =>
    value === undefined || Math.abs(value) >= Number.MAX_SAFE_INTEGER ? [] : [`${words} ${value}`];
  const closed = [...bound("from", info.minimum), ...bound("to", info.maximum)];
  if (closed.length === 2) return `${noun} ${closed.join(" ")}`;
  const bounds = [
    ...bound("of at least", info.minimum),
    ...bound("above", info.exclusiveMinimum),
    ...bound("of at most", info.maximum),
    ...bound("below", info.exclusiveMaximum),
  ];
  return `${noun} ${bounds.join(" and ")}`.trim();
}

/** Text has no types, so a value is the first of its readings that the option's schema accepts. */
function readings(value: OptionValue): unknown[] {
  if (typeof value !== "string") return [value];
  const lower = value.toLowerCase();
  const number = DECIMAL.test(value) || HEXADECIMAL_OR_BINARY.test(value) ? Number(value) : parseSize(value);
  const boolean = lower === "true" || lower === "false" ? lower === "true" : undefined;
  return [value, number, boolean, lower].filter((reading) => reading !== undefined);
}

/** Validates options against their schema, and fills in the defaults. */
export function resolveOptions(owner: Configurable, given: Options): Options {
  const fields = fieldsOf(owner);
  const names = Object.keys(fields);
  const typed: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    const name = names.includes(key) ? key : names.find((known) => known.toLowerCase() === key.toLowerCase());
    if (name === undefined) {
      const known = names.length > 0 ? `Its options are: ${names.join(", ")}.` : "It takes none.";
      throw new BadOptionsError(`${owner.id} has no option "${key}".${didYouMean(key, names)} ${known}`);
    }
    if (Object.hasOwn(typed, name))
      throw new BadOptionsError(`option "${name}" of ${owner.id} is given twice.`);
    typed[name] = readings(value).find((reading) => safeParse(fields[name], reading).success);
    if (typed[name] === undefined) throw badValue(owner, name, value);
  }
  if (!owner.options) return {};

  const parsed = safeParse(owner.options, typed);
  if (!parsed.success) {
    const [{ code, path, message }] = parsed.error.issues;
    const name = String(path[0]);
    if (code === "custom" || !names.includes(name)) throw new BadOptionsError(`${owner.id}: ${message}`);
    throw new BadOptionsError(
      `${owner.id} needs the option ${name}: ${describeValues(describeField(fields[name]))}.`,
    );
  }
  const entries = names.map((name) => [name, parsed.data[name]]).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (!["string", "number", "boolean"].includes(typeof value)) {
      throw new PluginError(`option ${name} of ${owner.id} must be a string, a number or a boolean.`);
    }
  }
  return Object.fromEntries(entries);
}

function badValue(owner: Configurable, name: string, value: OptionValue): BadOptionsError {
  const field = fieldsOf(owner)[name];
  const prefix = `option ${name} of ${owner.id}`;
  for (const reading of readings(value)) {
    const issue = safeParse(field, reading).error?.issues[0];
    const hasOwnWords = issue?.code === "custom" || issue?.code === "invalid_format";
    if (hasOwnWords) return new BadOptionsError(`${prefix} cannot be ${value}: ${issue.message}`);
  }
  const info = describeField(field);
  const hint = didYouMean(String(value), info.enum?.map(String) ?? []);
  return new BadOptionsError(
    `${prefix} must be ${describeValues(info)}, not ${JSON.stringify(value)}.${hint}`,
  );
}
