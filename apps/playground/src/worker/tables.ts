import { BadInputError, messageOf } from "@bitloom/core";
import { MAX_TABLE_SIZE, type TableSettings } from "@bitloom/measures/tables";
import { bytesOf } from "./blobs.js";

/** A dropped table, and how to read it. */
export interface TableFile extends TableSettings {
  readonly file: File;
}

/** Gives a file to one of the readers that the command uses. Errors name the file. */
export async function readTable<Result>(
  { file, ...settings }: TableFile,
  read: (bytes: Uint8Array, settings: TableSettings) => Result,
): Promise<Result> {
  try {
    // One byte past the limit is enough for the reader to refuse the rest unseen.
    return read(await bytesOf(file.slice(0, MAX_TABLE_SIZE + 1)), settings);
  } catch (cause) {
    throw new BadInputError(`${file.name}: ${messageOf(cause)}`, { cause });
  }
}
