import type { Command } from "commander";

/** A module that gives a command its description, options and action. */
export interface CommandModule {
  define(command: Command): void;
}

/** Commands by name. Each loads on demand, so a table must import nothing else, and a module has its command's name. */
export type CommandTable = Readonly<Record<string, () => Promise<CommandModule>>>;
