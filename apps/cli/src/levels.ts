import { type Command, Option } from "commander";

const LEVELS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

/** Adds the flags `-1` to `-9`. The last one given sets the option `level`. */
export function addLevelOptions(command: Command): Command {
  for (const level of LEVELS) {
    command.addOption(new Option(`-${level}`).hideHelp());
    command.on(`option:${level}`, () => command.setOptionValue("level", level));
  }
  return command;
}
