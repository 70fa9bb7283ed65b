import { resolve } from "node:path";
import { BadInputError } from "@bitloom/core";
import { type Folder, MODE_BITS } from "../../recovery/folder.js";
import { createDraft } from "./draft.js";
import { giveWay, readAt } from "./files.js";
import { locate } from "./locate.js";

/** A folder on the disk, for recovery files. It refuses any path that is, or passes through, a symbolic link. */
export function diskFolder(path: string): Folder {
  if (typeof path !== "string") throw new BadInputError("the folder's path must be a string.");
  const root = resolve(path);
  return {
    async open(relative) {
      await giveWay();
      const { absolute, stats } = locate(root, relative);
      if (!stats?.isFile()) return undefined;
      return {
        size: stats.size,
        modified: stats.mtimeMs,
        mode: stats.mode & MODE_BITS,
        readInto: (target, position) => readAt(absolute, target, position),
      };
    },
    create: (relative, attributes) => createDraft(root, relative, attributes),
  };
}
