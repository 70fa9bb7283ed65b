import { BadInputError, checkInteger, DEFAULT_MEMORY_LIMIT } from "@bitloom/core";
import type { Folder, FolderFile } from "./folder.js";
import { type Catalogue, readCatalogue } from "./format/catalogue.js";
import { findPackets, type Packets } from "./format/find-packets.js";
import { recoverCatalogue } from "./format/packets.js";
import { pathFault } from "./format/paths.js";
import type { Work, WorkOptions } from "./work.js";

/** The options of `checkFiles`. */
export interface CheckOptions extends WorkOptions {
  /** The most memory that a recovery file's list of files may ask for; 1 GiB if absent. */
  readonly memory?: number;
}

/** A recovery file, as far as it could be read. */
export interface Recovery extends Packets, Catalogue {
  readonly name: string;
  readonly file: FolderFile;
  readonly catalogueBytes: Uint8Array;
}

/** Checks the first two arguments of each public function. */
export function checkTarget(folder: Folder, name: string): void {
  if (typeof folder?.open !== "function" || typeof folder.create !== "function")
    throw new BadInputError(
      "the folder must have open and create, as those of blobFolder and diskFolder do.",
    );
  if (typeof name !== "string" || name.includes("/") || pathFault(name))
    throw new BadInputError(
      `the recovery file needs a plain name, like "photos.blp", not ${JSON.stringify(name)}.`,
    );
}

export async function openRecovery(
  folder: Folder,
  name: string,
  options: CheckOptions,
  work: Work,
): Promise<Recovery> {
  const { memory = DEFAULT_MEMORY_LIMIT } = options;
  if (memory !== Number.POSITIVE_INFINITY)
    checkInteger("the memory limit", memory, 0, Number.MAX_SAFE_INTEGER);
  const file = await folder.open(name);
  if (!file) throw new BadInputError(`there is no recovery file ${name}.`);
  const packets = await findPackets(file, work);
  const catalogueBytes = await recoverCatalogue(file, packets, memory, work);
  const catalogue = await readCatalogue(catalogueBytes, packets.layout.total, memory);
  if (catalogue.entries.some(({ path }) => path === name)) {
    throw new BadInputError(
      `the recovery file is refused: it has the name of a file that it protects. Rename it.`,
    );
  }
  return { ...packets, ...catalogue, name, file, catalogueBytes };
}
