import type { CommandTable } from "../command-module.js";

export const PLUGIN_COMMANDS: CommandTable = {
  plugins: () => import("./plugins.js"),
  "new-plugin": () => import("./new-plugin.js"),
  "check-plugin": () => import("./check-plugin.js"),
};
