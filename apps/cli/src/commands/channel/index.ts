import type { CommandTable } from "../command-module.js";

export const CHANNEL_COMMANDS: CommandTable = {
  noise: () => import("./noise.js"),
  simulate: () => import("./simulate.js"),
};
