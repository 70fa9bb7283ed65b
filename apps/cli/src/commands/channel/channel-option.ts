import { type ChannelModel, channelModels } from "@bitloom/channel";
import { createRandom, type Options, type Plugin } from "@bitloom/core";
import { readStochasticMatrix } from "@bitloom/measures/tables";
import { chooseNamed, resolveOptions } from "@bitloom/registry";
import { Option } from "commander";
import { integerArgument } from "../../arguments.js";
import { asUsage } from "../../failure.js";
import { readTable, type TableOptions } from "../../tables/index.js";
import { describeNamed } from "../named.js";

/** A kind of channel, with the options that were written after it. */
export interface ChannelChoice {
  readonly model: ChannelModel;
  readonly given: Options;
}

/** The path is taken as it stands, whatever characters it has. */
const MATRIX_FILE = /^\s*matrix\s*:\s*file\s*=\s*(.+)$/is;

export function seedOption(): Option {
  return new Option("--seed <n>", "the same seed gives the same noise")
    .argParser(integerArgument(0))
    .default(1);
}

/** The path in `matrix:file=PATH`. */
export function matrixFileOf(text: string): string | undefined {
  return MATRIX_FILE.exec(text)?.[1];
}

/** Reads a text such as `bsc:p=0.001`. */
export async function chooseChannel(
  text: string,
  options?: TableOptions,
  plugins: readonly Plugin[] = [],
): Promise<ChannelChoice> {
  const path = matrixFileOf(text);
  if (path !== undefined) {
    const { rows } = await readTable(path, readStochasticMatrix, options);
    const [model] = chooseNamed("matrix", channelModels(), "channel");
    return { model, given: { rows: rows.map((row) => row.join("_")).join("/") } };
  }
  const [model, given] = chooseNamed(text, channelModels(...plugins), "channel");
  return { model, given };
}

/** Validates the options, with the parameter that a simulation varies set to `at`. */
export function channelOptions({ model, given }: ChannelChoice, at?: number): Options {
  return asUsage(() => {
    const options = resolveOptions(
      model,
      at === undefined ? given : { ...given, [String(model.parameter)]: at },
    );
    // Opening it checks the options against each other.
    model.open(options, createRandom(0));
    return options;
  });
}

/** The channels and their options, for a command's help. */
export function describeChannels(): string {
  const channels = describeNamed("Channels, written like bsc:p=0.001:", channelModels());
  return `${channels}\n    file          A CSV or JSON file with the matrix, in place of rows.`;
}
