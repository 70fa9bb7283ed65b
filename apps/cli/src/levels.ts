import { type Command, Option } from "commander";
import { integerArgument } from "./arguments.js";
import { UsageError } from "./failure.js";

/** By level, from 1. */
const PRESETS = ["level1", "fast", "level3", "level4", "level5", "default", "auto", "level8", "max"];
const LEVELS = PRESETS.map((_, index) => index + 1);

/** The preset that a level stands for in the .blm format. As in gzip, no level means 6. */
export function presetOfLevel(level: number = 6): string {
  if (LEVELS.includes(level)) return PRESETS[level - 1];
  throw new UsageError(`there is no level ${level}. They run from -1 to -9.`);
}

/** The help's line on the levels. */
function describeLevels(): string {
  const named = LEVELS.filter((level) => !presetOfLevel(level).startsWith("level"));
  const list = named.map((level) => `-${level} ${presetOfLevel(level)}`).join(", ");
  return `\nLevels, from -1, the fastest, to -9, the smallest; -p overrides them:\n  ${list}`;
}

/** Adds the flags `-1` to `-9`. The last one given sets the option `level`. Only `compress` explains them. */
export function addLevelOptions(command: Command): Command {
  for (const level of LEVELS) {
    command.addOption(new Option(`-${level}`).hideHelp());
    command.on(`option:${level}`, () => command.setOptionValue("level", level));
  }
  // What -0 and -10 to -22 become, for the formats that have them.
  command.addOption(new Option("--level <level>").argParser(integerArgument(0)).hideHelp());
  return command.name() === "compress" ? command.addHelpText("after", describeLevels()) : command;
}
