// Reads matrix and weight files for the commands. Notes go to standard error, and errors name the file.
import { BadInputError, BitloomError, concatBytes } from "@bitloom/core";
import { decodeText, MAX_TABLE_SIZE, type TableSettings } from "@bitloom/measures/tables";
import { type Command, InvalidArgumentError } from "commander";
import { repeated } from "../arguments.js";
import { describeError, say } from "../failure.js";
import { inputName, withInput } from "../io/input.js";

/** The options that `addTableOptions` adds. */
export interface TableOptions {
  readonly column?: readonly string[];
  readonly encoding?: string;
}

function encodingArgument(encoding: string): string {
  try {
    decodeText(new Uint8Array(0), { encoding });
    return encoding;
  } catch {
    throw new InvalidArgumentError("Name one such as utf-8, cp1251, koi8-r, gbk or shift_jis.");
  }
}

export function addTableOptions(command: Command): Command {
  return command
    .option(
      "--column <name>",
      "read only this column of a table, by its heading or its place from 1; may be repeated",
      repeated,
    )
    .option(
      "--encoding <name>",
      "that of a table which is not Unicode, such as cp1251 or gbk",
      encodingArgument,
    );
}

/** Stops just past the limit, so that the reader refuses the rest unseen. */
function readStart(path: string): Promise<Uint8Array> {
  return withInput(path, async (input) => {
    const parts: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of input.chunks()) {
      parts.push(new Uint8Array(chunk));
      size += chunk.length;
      if (size > MAX_TABLE_SIZE) break;
    }
    return concatBytes(parts);
  });
}

/** Gives a file, or standard input for `-`, to one of the readers of `@bitloom/measures/tables`. */
export async function readTable<Result extends { readonly notes: readonly string[] }>(
  path: string,
  read: (file: Uint8Array, settings: TableSettings) => Result,
  { column, encoding }: TableOptions = {},
): Promise<Result> {
  try {
    const result = read(await readStart(path), { columns: column, encoding });
    for (const note of result.notes) say(`${inputName(path)}: note: ${note}`);
    return result;
  } catch (cause) {
    const Kind = cause instanceof BitloomError ? BadInputError : Error;
    throw new Kind(`${inputName(path)}: ${describeError(cause)}`, { cause });
  }
}
