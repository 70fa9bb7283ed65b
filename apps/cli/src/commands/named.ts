// The arguments and help texts of named channels and sources, such as `bsc:p=0.1`.
import type { Options } from "@bitloom/core";
import { type Named, numbersOf } from "@bitloom/measures/named";
import { describeOptions } from "@bitloom/registry";
import { InvalidArgumentError, Option } from "commander";

/** Reads `0.5`, `1/2` or `50%`. NaN if it is none of these. */
function readNumber(text: string): number {
  const numbers = numbersOf(text);
  return numbers.length === 1 ? numbers[0] : Number.NaN;
}

export function numberArgument(text: string): number {
  const value = readNumber(text);
  if (value >= 0 && value < Infinity) return value;
  throw new InvalidArgumentError("Write a number of 0 or more, like 0.25, 1/4 or 1e-6.");
}

/** Reads numbers of 0 or more between commas. */
export function numbersArgument(text: string): number[] {
  return text.split(",").map(numberArgument);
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
