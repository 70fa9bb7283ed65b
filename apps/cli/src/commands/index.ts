import { CHANNEL_COMMANDS } from "./channel/index.js";
import { CODING_COMMANDS } from "./coding/index.js";
import type { CommandTable } from "./command-module.js";
import { EXPLAINING_COMMANDS } from "./explaining/index.js";
import { LIMIT_COMMANDS } from "./limits/index.js";
import { PLUGIN_COMMANDS } from "./plugins/index.js";

/** The commands, in the order of the help text. */
export const COMMANDS: CommandTable = {
  compress: () => import("./compress.js"),
  decompress: () => import("./decompress.js"),
  test: () => import("./test.js"),
  repair: () => import("./repair.js"),
  protect: () => import("./protect/protect.js"),
  info: () => import("./info.js"),
  list: () => import("./list.js"),
  compare: () => import("./compare.js"),
  train: () => import("./train/train.js"),
  ...EXPLAINING_COMMANDS,
  ...CODING_COMMANDS,
  ...LIMIT_COMMANDS,
  ...CHANNEL_COMMANDS,
  ...PLUGIN_COMMANDS,
};
