import type { CommandTable } from "../command-module.js";

export const CODING_COMMANDS: CommandTable = {
  integers: () => import("./integers.js"),
  code: () => import("./code.js"),
};
