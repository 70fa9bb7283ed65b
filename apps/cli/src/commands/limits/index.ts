import type { CommandTable } from "../command-module.js";

export const LIMIT_COMMANDS: CommandTable = {
  analyze: () => import("./analyze.js"),
  entropy: () => import("./entropy.js"),
  capacity: () => import("./capacity.js"),
  "rate-distortion": () => import("./rate-distortion.js"),
  quantizer: () => import("./quantizer.js"),
};
