import type { ByteReader, ByteWriter } from "@bitloom/bitio";
import { CorruptDataError } from "@bitloom/core";
import { dateNotation, FIRST_DATE, LAST_DATE, LONGEST_PATTERN } from "./date.js";
import { decimalNotation, MAX_DIGITS } from "./decimal.js";
import type { Notation } from "./notation.js";

const MOST_LAGS = 2;

/** How a column's numbers are coded. */
export interface NumericRecipe {
  readonly notation: Notation;
  /** The column whose number in the same row is subtracted first. */
  readonly base?: number;
  /** For each round of differences, how many numbers back the one to subtract is. */
  readonly lags: readonly number[];
  /** Whether the differences are split into classes and low bits, or written whole. */
  readonly split: boolean;
}

/** How a column is coded. It may refer only to columns that are coded before it. */
export interface Recipe {
  readonly column: number;
  /** The column by whose cells the rows are grouped. */
  readonly key?: number;
  readonly numeric?: NumericRecipe;
}

/** Works in place. */
export function takeDifferences(values: Float64Array, lags: readonly number[]): Float64Array {
  for (const lag of lags)
    for (let index = values.length - 1; index >= lag; index--) values[index] -= values[index - lag];
  return values;
}

export function undoDifferences(values: Float64Array, lags: readonly number[]): Float64Array {
  for (const lag of lags)
    for (let index = lag; index < values.length; index++) values[index] += values[index - lag];
  return values;
}

export function writeRecipe(writer: ByteWriter, { column, key = column, numeric }: Recipe): void {
  writer
    .writeByte(column)
    .writeByte(key)
    .writeByte(numeric?.notation.description.length ?? 0);
  if (!numeric) return;
  const { notation, base = column, lags, split } = numeric;
  writer
    .writeBytes(notation.description)
    .writeByte(base)
    .writeByte(2 * lags.length + Number(split));
  for (const lag of lags) writer.writeVarint(lag);
}

function notationOf(description: Uint8Array): Notation | undefined {
  const [first, fewestDecimals, width, point] = description;
  if (first >= FIRST_DATE)
    return first <= LAST_DATE && description.length <= 1 + LONGEST_PATTERN
      ? dateNotation(description)
      : undefined;
  const fits =
    description.length === 4 && first <= MAX_DIGITS && fewestDecimals <= first && width <= MAX_DIGITS;
  return fits ? decimalNotation(first, fewestDecimals, width, point) : undefined;
}

export function readRecipe(reader: ByteReader): Recipe {
  const column = reader.readByte();
  const other = (index: number): number | undefined => (index === column ? undefined : index);
  const key = other(reader.readByte());
  const description = reader.readBytes(reader.readByte());
  if (description.length === 0) return { column, key };
  const notation = notationOf(description);
  const base = other(reader.readByte());
  const flags = reader.readByte();
  const lags = Array.from({ length: flags >> 1 }, () => reader.readVarint());
  if (!notation || lags.length > MOST_LAGS || lags.includes(0))
    throw new CorruptDataError(`column ${column + 1} has no valid description of its numbers.`);
  return { column, key, numeric: { notation, base, lags, split: flags % 2 === 1 } };
}
