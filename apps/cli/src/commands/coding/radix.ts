import type { Radix } from "@bitloom/entropy-coders";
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
