import { type Command, Option } from "commander";
import { type SuffixOptions, suffixArgument } from "./suffixes.js";

/** The options of gzip, xz and zstd that every command on compressed files takes. */
export interface FileOptions extends SuffixOptions {
  readonly recursive?: boolean;
  readonly verbose?: boolean;
  readonly quiet?: boolean;
}

/** These have chosen the command by the time it reads them. Each accepts all, since a later one overrules. */
const MODES = [
  ["-z, --compress", "compress, as is the default"],
  ["-d, --decompress", "decompress"],
  ["-t, --test", "test"],
  ["-l, --list", "list the sizes of compressed files, a line for each"],
];

/** Flags that one command acts on, and that the others let pass, so that a single alias can serve for all. */
const TOLERATED = ["-c, --stdout", "-f, --force", "-k, --keep", "--no-sparse", "--fast", "--best"];

/** Adds the shared flags. Call it after the command's own. */
export function addFileOptions(command: Command): Command {
  const isDefault = command.name() === "compress";
  command
    .option("-r, --recursive", "take the files in directories, and follow no symbolic link")
    .option("-S, --suffix <suffix>", "the suffix of compressed files", suffixArgument)
    .option("-v, --verbose", "say more about each file")
    .option("-q, --quiet", "print only errors")
    .addOption(new Option("-n, --no-name", "store no name or time, as is always so").hideHelp(!isDefault));
  for (const [flags, description] of [...MODES, ...TOLERATED.map((flags) => [flags])]) {
    if (!command.options.some((option) => option.flags === flags))
      command.addOption(new Option(flags, description).hideHelp(!isDefault || !description));
  }
  // The last of -q and -v counts.
  command.on("option:quiet", () => command.setOptionValue("verbose", false));
  command.on("option:verbose", () => command.setOptionValue("quiet", false));
  return command;
}
