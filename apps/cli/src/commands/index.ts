import type { Command } from "commander";

/** A module that gives a command its description, options and action. */
export interface CommandModule {
  define(command: Command): void;
}

/** The commands, in the order of the help text. */
export const COMMANDS: Readonly<Record<string, () => Promise<CommandModule>>> = {
  compress: () => import("./compress.js"),
  decompress: () => import("./decompress.js"),
  test: () => import("./test.js"),
  info: () => import("./info.js"),
  list: () => import("./list.js"),
  compare: () => import("./compare.js"),
};
