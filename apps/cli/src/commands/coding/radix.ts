import type { PrefixCode, Radix } from "@bitloom/entropy-coders";
import { type Command, Option } from "commander";
import { integerArgument } from "../../arguments.js";

export interface RadixOptions {
  readonly radix: number;
  readonly digits?: string;
}

export function addRadixOptions(command: Command): Command {
  return command
    .option("--radix <q>", "the number of digits, 0-9 and then a-z", integerArgument(2, 36), 2)
    .addOption(new Option("--digits <characters>", "other digits, such as .- or ACGT").conflicts("radix"));
}

export function radixOf({ radix, digits }: RadixOptions): Radix {
  return digits ?? radix;
}

export function digitCountOf({ radix, digits }: RadixOptions): number {
  return digits === undefined ? radix : [...digits].length;
}

/** A code's mean length, entropy and redundancy, as facts for a report. */
export function describeCosts(
  {
    averageLength,
    entropy,
    redundancy,
  }: Pick<PrefixCode<unknown>, "averageLength" | "entropy" | "redundancy">,
  radix: number,
  symbol: string = "symbol",
): Record<string, string> {
  const unit = radix === 2 ? `bits a ${symbol}` : `digits a ${symbol}, in radix ${radix}`;
  const inBits = radix === 2 ? "" : ` (${(entropy * Math.log2(radix)).toFixed(6)} bits)`;
  return {
    "mean length": `${averageLength.toFixed(6)} ${unit}`,
    entropy: entropy.toFixed(6) + inBits,
    redundancy: redundancy.toFixed(6),
  };
}
