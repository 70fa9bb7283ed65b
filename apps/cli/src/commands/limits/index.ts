import type { CommandTable } from "../command-module.js";

export const LIMIT_COMMANDS: CommandTable = {
  analyze: () => import("./analyze.js"),
  capacity: () => import("./capacity.js"),
  "rate-distortion": () => import("./rate-distortion.js"),
};
