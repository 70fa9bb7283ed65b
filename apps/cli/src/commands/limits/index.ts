import type { CommandTable } from "../command-module.js";

export const LIMIT_COMMANDS: CommandTable = {};
