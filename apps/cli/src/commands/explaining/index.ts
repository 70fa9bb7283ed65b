import type { CommandTable } from "../command-module.js";

export const EXPLAINING_COMMANDS: CommandTable = {
  explain: () => import("./explain.js"),
};
