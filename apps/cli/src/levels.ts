import { type Command, Option } from "commander";

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** The preset that a level stands for in the .blm format. As in gzip, no level means 6. */
export function presetOfLevel(level: number = 6): string {
  if (level <= 3) return "fast";
  if (level <= 6) return "default";
  return level <= 8 ? "auto" : "max";
}

/** The help's line on the levels, such as `-1 to -3 fast`. */
function describeLevels(): string {
  const ranges = [...new Set(LEVELS.map(presetOfLevel))].map((preset) => {
    const levels = LEVELS.filter((level) => presetOfLevel(level) === preset);
    return `-${levels[0]}${levels.length > 1 ? ` to -${levels.at(-1)}` : ""} ${preset}`;
  });
  return `\nLevels, which -p overrides:\n  ${ranges.join(", ")}`;
}

/** Adds the flags `-1` to `-9`. The last one given sets the option `level`. Only `compress` explains them. */
export function addLevelOptions(command: Command): Command {
  for (const level of LEVELS) {
    command.addOption(new Option(`-${level}`).hideHelp());
    command.on(`option:${level}`, () => command.setOptionValue("level", level));
  }
  // What -0 and -10 to -22 become, for the formats that have them.
  command.addOption(new Option("--level <level>").argParser(Number).hideHelp());
  return command.name() === "compress" ? command.addHelpText("after", describeLevels()) : command;
}
