import { didYouMean } from "@bitloom/registry";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { repeated } from "./arguments.js";
import { COMMANDS } from "./commands/index.js";
import { say, silenceWarnings, UsageError } from "./failure.js";
import { spellLevels } from "./formats/standard/wide-levels.js";
import { statOf } from "./io/aliases.js";
import { print } from "./io/standard-output.js";
import { beforeOperands, chooseMode, flagsOf } from "./modes.js";
import { completeLong } from "./references.js";

const OVERVIEW = `
With no command it works as zstd and xz do: it compresses, or with -d decompresses, with -t tests, and with -l lists.
Exit status: 0 for success, 1 for bad data or I/O, 2 for bad usage.

Examples:
  bitloom compress notes.txt       writes notes.txt.blm
  bitloom -d notes.txt.blm         writes notes.txt
  tar -I bitloom -cf src.tar.blm src`;

/** The commands of the first release. To it any other word was a file's name, so this list never grows. */
const FIRST_COMMANDS: readonly string[] = [
  "compress",
  "decompress",
  "test",
  "repair",
  "info",
  "list",
  "compare",
  "explain",
  "integers",
  "code",
  "analyze",
  "capacity",
  "rate-distortion",
  "noise",
  "simulate",
  "new-plugin",
  "check-plugin",
];

/** Whether a word names a command. One that came after the first release gives way to a file of its name. */
function namesCommand(word: string, quiet: boolean): boolean {
  if (!Object.hasOwn(COMMANDS, word)) return false;
  if (FIRST_COMMANDS.includes(word) || (statOf(word)?.isDirectory() ?? true)) return true;
  if (!quiet)
    say(`"${word}" is taken as the file of that name. To run the command "${word}", work in another folder.`);
  return false;
}

/** Puts the command's name first, and supplies it if it was left out. */
function withCommandFirst(words: readonly string[]): string[] {
  let index = 0;
  while (words[index]?.startsWith("--plugin")) index += words[index] === "--plugin" ? 2 : 1;
  const first: string | undefined = words[index];
  if (["-h", "--help", "-V", "--version", "help"].includes(first)) return words.slice(index);
  if (words.length === 0 && process.stdin.isTTY) return ["--help"];

  const named =
    first !== undefined &&
    namesCommand(
      first,
      flagsOf(words).some((flag) => flag === "-q" || flag === "--quiet"),
    );
  const rest = named ? words.toSpliced(index, 1) : words;
  if (named && first !== "compress") return [first, ...rest];
  if (!named && /^[a-z][a-z-]*$/i.test(first ?? "") && !statOf(first)) {
    const hint = didYouMean(first, Object.keys(COMMANDS)) || " See bitloom --help.";
    throw new UsageError(`unknown command "${first}", and no file has that name.${hint}`);
  }
  return [chooseMode(rest), ...rest];
}

/** Refuses two slips that would otherwise compress the wrong file, or at the wrong level. */
function checkCompressing(words: readonly string[], [first]: readonly string[]): void {
  if (first !== undefined && Object.hasOwn(COMMANDS, first) && !statOf(first))
    throw new UsageError(`"${first}" is a command, and no file has that name. Put it before the options.`);
  const level = beforeOperands(words).find((word) => /^-\d\d+$/.test(word));
  if (level) throw new UsageError(`there is no level ${level}. They run from -1 to -9.`);
}

/** Parses a command line and runs it. Only the command that is needed gets loaded. */
export async function runProgram(argv: readonly string[]): Promise<void> {
  const flags = beforeOperands(argv);
  const words = withCommandFirst([...spellLevels(flags.map(completeLong)), ...argv.slice(flags.length)]);
  const program = new Command("bitloom")
    .description("Compresses, protects and explains data with pipelines of codecs.")
    .version(manifest.version)
    .addHelpText("after", OVERVIEW)
    .configureOutput({
      writeOut: print,
      outputError: (text, write) => write(text.replace(/^error:/, "bitloom:")),
    })
    .exitOverride();
  for (const name of Object.hasOwn(COMMANDS, words[0]) ? [words[0]] : Object.keys(COMMANDS)) {
    const command = program.command(name);
    (await COMMANDS[name]()).define(command);
    command.option("--plugin <module>", "load a plugin, by package name or path; may be repeated", repeated);
    command.hook("preAction", () => (command.opts().quiet ? silenceWarnings() : undefined));
    if (name === "compress") command.hook("preAction", () => checkCompressing(words, command.args));
  }
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  }
}
