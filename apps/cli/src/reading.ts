import { type Command, Option } from "commander";
import { sizeArgument } from "./arguments.js";
import { asUsage, UsageError } from "./failure.js";
import { FORMAT_NAMES } from "./formats/index.js";
import { addLevelOptions } from "./levels.js";
import { type Codecs, loadFileCodecs, type PluginOptions } from "./plugins.js";
import { addReferenceOptions, loadReferences, type ReferenceOptions, type References } from "./references.js";

/** The options that `decompress` and `test` share. */
export interface ReadOptions extends PluginOptions, ReferenceOptions {
  readonly format?: string;
  readonly pipeline?: string;
  readonly maxOutput?: number;
  readonly memory?: number;
  readonly threads: number;
  readonly quiet?: boolean;
}

/** Overrules the format that a file's first bytes suggest. */
export function formatOption(names: readonly string[] = FORMAT_NAMES): Option {
  return new Option("--format <format>", "the file format (default: told by content)").choices(names);
}

export function addReadOptions(command: Command): Command {
  command
    .addOption(formatOption())
    .option("-p, --pipeline <pipeline>", "the pipeline that made --format raw input")
    .option("--max-output <size>", "stop if the output would be larger", sizeArgument)
    .option(
      "--memory <size>",
      "the most memory that a block or the window may ask for (default: 1G)",
      sizeArgument,
    );
  // `tar -I "bitloom -9"` adds -d to the options for compressing, so those are accepted and ignored.
  for (const flags of ["--block-size <size>", "--protect <percent>", "--no-verify", "--flush-timeout <ms>"]) {
    command.addOption(new Option(flags).hideHelp());
  }
  return addLevelOptions(addReferenceOptions(command, false));
}

/** Loads the plugins, and checks the options that depend on them. */
export async function prepareReading(options: ReadOptions): Promise<Codecs & References> {
  const codecs = { ...(await loadFileCodecs(options)), ...(await loadReferences(options)) };
  if (options.format !== "raw") return codecs;
  const { pipeline } = options;
  if (pipeline === undefined) throw new UsageError("raw data does not record its pipeline. Give it with -p.");
  asUsage(() => codecs.registry.resolve(pipeline));
  return codecs;
}
