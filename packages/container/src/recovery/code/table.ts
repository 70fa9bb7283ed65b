import { ReedSolomon } from "@bitloom/channel";
import type { Work } from "../work.js";
import type { Source, Store } from "./store.js";

/** A row of a table, turned so that column 0 is its byte `rotation`. */
export interface Row {
  readonly address: number;
  readonly rotation: number;
}

/** Rows whose columns are Reed-Solomon codewords: the data, and then `parity` rows. */
export interface Weave {
  readonly width: number;
  readonly rows: readonly Row[];
  readonly parity: number;
}

/** The columns that are in memory at once: 64 MiB with 255 rows. Narrower strips would make a disk seek more. */
export const STRIP_COLUMNS: number = 262_144;

export function codeOf({ parity }: Weave): ReedSolomon {
  return new ReedSolomon({ parity });
}

/** Fills `strip` with `count` columns of the first rows of a weave, as many rows as it has room for. */
export async function readStrip(
  source: Source,
  { width, rows }: Weave,
  strip: Uint8Array,
  column: number,
  count: number,
): Promise<void> {
  for (let index = 0; index * count < strip.length; index++) {
    const { address, rotation } = rows[index];
    const target = strip.subarray(index * count, (index + 1) * count);
    const start = (column + rotation) % width;
    await source.readInto(target.subarray(0, width - start), address + start);
    if (count > width - start) await source.readInto(target.subarray(width - start), address);
  }
}

/** Writes bytes to a row, from a column on. */
export async function writeRow(
  store: Store,
  { width, rows }: Weave,
  row: number,
  column: number,
  bytes: Uint8Array,
): Promise<void> {
  const { address, rotation } = rows[row];
  const start = (column + rotation) % width;
  await store.write(bytes.subarray(0, width - start), address + start);
  if (bytes.length > width - start) await store.write(bytes.subarray(width - start), address);
}

/** Computes a weave's parity rows from its data rows. */
export async function writeParity(store: Store, weave: Weave, work: Work): Promise<void> {
  const { width, rows, parity } = weave;
  const code = codeOf(weave);
  const dataRows = rows.length - parity;
  for (let column = 0; column < width; column += STRIP_COLUMNS) {
    const count = Math.min(STRIP_COLUMNS, width - column);
    const strip = work.scratch(rows.length * count);
    await readStrip(store, weave, strip.subarray(0, dataRows * count), column, count);
    code.encodeColumns(strip, count);
    for (let row = dataRows; row < rows.length; row++)
      await writeRow(store, weave, row, column, strip.subarray(row * count, (row + 1) * count));
    work.advance(dataRows * count);
  }
}
