import { type ChannelModel, channelModels } from "@bitloom/channel";
import { createRandom, type Options } from "@bitloom/core";
import { describeOptions, didYouMean, parsePipeline, resolveOptions } from "@bitloom/registry";
import { Option } from "commander";
import { integerArgument } from "../../arguments.js";
import { asUsage, UsageError } from "../../failure.js";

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

export function findChannel(id: string): ChannelModel {
  const models = channelModels();
  const model = models.find((candidate) => candidate.id === id);
  if (model) return model;
  const ids = models.map((candidate) => candidate.id);
  throw new UsageError(`unknown channel "${id}".${didYouMean(id, ids)} The channels are: ${ids.join(", ")}.`);
}

/** Reads a text such as `bsc:p=0.001`. */
export async function chooseChannel(text: string): Promise<ChannelChoice> {
  const [, path] = MATRIX_FILE.exec(text) ?? [];
  if (path !== undefined) {
    const { readStochasticMatrix } = await import("../../tables/index.js");
    const { rows } = await readStochasticMatrix(path);
    return { model: findChannel("matrix"), given: { rows: rows.map((row) => row.join("_")).join("/") } };
  }
  const specs = text.trim() === "" ? [] : asUsage(() => parsePipeline(text));
  if (specs.length !== 1) throw new UsageError("--channel takes one channel, such as bsc:p=0.001.");
  return { model: findChannel(specs[0].id), given: specs[0].options };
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
  const lines = channelModels().flatMap((model) => [
    `  ${model.id.padEnd(14)}${model.summary}`,
    ...Object.entries(describeOptions(model)).map(([name, info]) => {
      const choices = info.enum ? ` (${info.enum.join(" or ")})` : "";
      const usual = info.default === undefined ? "" : ` Default: ${info.default}.`;
      return `    ${name.padEnd(12)}${info.description}${choices}${usual}`;
    }),
  ]);
  return `\nChannels, written like bsc:p=0.001:\n${lines.join("\n")}\n    file        A CSV or JSON file with the matrix, in place of rows.`;
}
