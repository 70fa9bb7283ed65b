// Channels and sources are named as stages are: `bsc:p=0.1`.
import type { Options } from "@bitloom/core";
import { type Configurable, describeOptions, didYouMean, parsePipeline } from "@bitloom/registry";
import { InvalidArgumentError, Option } from "commander";
import * as z from "zod/mini";
import { asUsage, UsageError } from "../failure.js";

/** A kind of channel or source. */
export interface Named extends Configurable {
  readonly summary: string;
}

const NUMBER = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?:\/(\d+)|(%))?\s*$/i;

/** Reads `0.5`, `1/2` or `50%`. NaN if it is none of these. */
function readNumber(text: string): number {
  const [, value, denominator, percent] = NUMBER.exec(text) ?? [];
  return Number(value) / (percent ? 100 : Number(denominator ?? 1));
}

export function numberArgument(text: string): number {
  const value = readNumber(text);
  if (value >= 0 && value < Infinity) return value;
  throw new InvalidArgumentError("Write a number of 0 or more, like 0.25, 1/4 or 1e-6.");
}

export function toleranceOption(): Option {
  return new Option("--tolerance <bits>", "the widest certified gap to accept (default: 1e-9)").argParser(
    (text) => {
      const value = readNumber(text);
      if (value >= 1e-12 && value <= 1) return value;
      throw new InvalidArgumentError("It must be from 1e-12 to 1.");
    },
  );
}

/** The numbers of an option such as `4_1_0.5`. Commas cannot part them, since they part the options. */
export function numbersOf(text: string): number[] {
  return text
    .trim()
    .split(/[\s_]+/)
    .map(readNumber);
}

export function listOption(description: string): z.ZodMiniString<string> {
  const isList = (text: string): boolean => numbersOf(text).every(Number.isFinite);
  return z
    .string()
    .check(z.refine(isList, "write numbers joined by _, like 4_1_0.5."), z.describe(description));
}

export function positiveOption(description: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gt(0), z.describe(description));
}

export function probabilityOption(description: string): z.ZodMiniNumber<number> {
  return z.number().check(z.gte(0), z.lte(1), z.describe(description));
}

/** Finds the kind that a text names, with the options written after it. */
export function chooseNamed<Kind extends Named>(
  text: string,
  kinds: readonly Kind[],
  noun: string,
): [Kind, Options] {
  const ids = kinds.map(({ id }) => id);
  const specs = text.trim() === "" ? [] : asUsage(() => parsePipeline(text));
  if (specs.length !== 1) throw new UsageError(`--${noun} takes one of: ${ids.join(", ")}.`);
  const [{ id, options }] = specs;
  const kind = kinds.find((candidate) => candidate.id === id);
  if (kind) return [kind, options];
  throw new UsageError(`unknown ${noun} "${id}".${didYouMean(id, ids)} The ${noun}s are: ${ids.join(", ")}.`);
}

/** A kind with its options, spelled as the command takes it. */
export function spell({ id }: Named, options: Options): string {
  const settings = Object.entries(options).map(([name, value]) => `${name}=${value}`);
  return settings.length > 0 ? `${id}:${settings.join(",")}` : id;
}

/** The kinds and their options, for a command's help. */
export function describeNamed(heading: string, kinds: readonly Named[]): string {
  const describe = (kind: Named): string[] => [
    `  ${kind.id.padEnd(16)}${kind.summary}`,
    ...Object.entries(describeOptions(kind)).map(([name, info]) => {
      const choices = info.enum ? ` One of: ${info.enum.join(", ")}.` : "";
      const usual = info.default === undefined ? "" : ` Default: ${info.default}.`;
      return `    ${name.padEnd(14)}${info.description}${choices}${usual}`;
    }),
  ];
  return ["", heading, ...kinds.flatMap(describe)].join("\n");
}
