import type { CommandTable } from "../command-module.js";

export const CHANNEL_COMMANDS: CommandTable = {};
