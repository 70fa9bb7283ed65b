import { ByteReader } from "@bitloom/bitio";
import {
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
  TruncatedDataError,
} from "@bitloom/core";
import { LONGEST_NUMBER, NUMBER_LIMIT } from "./notation.js";
import { readSplit, readWhole } from "./packing.js";
import { type Recipe, readRecipe, undoDifferences } from "./recipe.js";
import {
  type Cells,
  END,
  ESCAPE,
  groupRows,
  hashCells,
  inOrder,
  MAX_TABLE_SIZE,
  NUMBER,
  REPEAT,
} from "./table.js";

interface Column extends Cells {
  /** Each row's number, or 0. */
  readonly values: Float64Array | undefined;
}

/** The length of the column's text that starts `text`, and how many numbers it stands for. */
function surveyText(text: Uint8Array, rows: number, column: number): { length: number; numbers: number } {
  let [length, numbers] = [0, 0];
  for (let row = 0, inCell = 0; row < rows; row++) {
    if (text[length] !== REPEAT || row === 0) {
      for (inCell = 0; text[length] !== END; length += text[length] === ESCAPE ? 2 : 1) {
        if (length >= text.length) throw new TruncatedDataError(`the data ends within column ${column + 1}.`);
        if (text[length] === REPEAT || (text[length] === NUMBER && ++inCell > 1))
          throw new CorruptDataError(`a cell of column ${column + 1} has a mark out of place.`);
      }
    }
    length++;
    numbers += inCell;
  }
  return { length, numbers };
}

/** Restores the columns in turn, with all their cells end to end in one array. */
class ColumnReader {
  readonly columns: Column[] = [];
  readonly #input: Uint8Array;
  readonly #reader: ByteReader;
  readonly #rows: number;
  readonly #bytes: Uint8Array;
  #used = 0;

  constructor(input: Uint8Array, reader: ByteReader, rows: number, size: number) {
    this.#input = input;
    this.#reader = reader;
    this.#rows = rows;
    this.#bytes = new Uint8Array(size);
  }

  #earlier(index: number): Column {
    if (this.columns[index]) return this.columns[index];
    throw new CorruptDataError(`a column refers to column ${index + 1}, which does not come before it.`);
  }

  read({ column, key, numeric }: Recipe): void {
    const [rows, bytes] = [this.#rows, this.#bytes];
    const order = key === undefined ? inOrder(rows) : groupRows(hashCells(this.#earlier(key)));
    const { length, numbers } = surveyText(this.#input.subarray(this.#reader.position), rows, column);
    const text = this.#reader.readBytes(length);
    const queue = numeric
      ? undoDifferences((numeric.split ? readSplit : readWhole)(this.#reader, numbers), numeric.lags)
      : [];
    const base = numeric?.base === undefined ? undefined : this.#earlier(numeric.base).values;
    const [starts, ends] = [new Int32Array(rows), new Int32Array(rows)];
    const values = numeric && new Float64Array(rows);
    const spelling = new Uint8Array(LONGEST_NUMBER);

    let [used, next, cell, taken] = [this.#used, 0, 0, 0];
    for (const row of order) {
      const repeats = text[next] === REPEAT;
      if (!repeats) cell = next;
      starts[row] = used;
      let index = cell;
      for (; text[index] !== END; index++) {
        if (text[index] !== NUMBER) {
          bytes[used++] = text[text[index] === ESCAPE ? ++index : index];
          continue;
        }
        const value = queue[taken++] + (base ? base[row] : 0);
        const size = numeric && Math.abs(value) < NUMBER_LIMIT ? numeric.notation.print(value, spelling) : 0;
        if (!values || size === 0)
          throw new CorruptDataError(`a number in column ${column + 1} is out of range.`);
        values[row] = value;
        for (let place = 0; place < size; place++) bytes[used++] = spelling[place];
      }
      if (used > bytes.length) throw new CorruptDataError("the cells are longer than the table.");
      ends[row] = used;
      next = (repeats ? next : index) + 1;
    }
    this.#used = used;
    this.columns[column] = { bytes, starts, ends, values };
  }
}

/** Reverses `splitColumns`. */
export function inverseSplitColumns(
  input: Uint8Array,
  { maxOutput, allocate }: CodecContext = {},
): Uint8Array {
  const reader = new ByteReader(input);
  const count = reader.readByte();
  if (count === 0) {
    checkOutputSize(reader.remaining, maxOutput);
    return concatBytes([reader.readBytes()], allocate);
  }
  const [delimiter, lineEnd, size] = [reader.readByte(), reader.readByte(), reader.readVarint()];
  checkOutputSize(size, maxOutput);
  const lacking = reader.readBytes(reader.readVarint());
  const rows = lacking.length;
  if (
    size > MAX_TABLE_SIZE ||
    rows === 0 ||
    rows * count > size + 2 * count ||
    lacking.some((fields) => fields >= count)
  )
    throw new CorruptDataError("the table's size, rows and columns do not agree.");

  const table = new ColumnReader(input, reader, rows, size);
  for (let done = 0; done < count; done++) {
    const recipe = readRecipe(reader);
    if (recipe.column >= count || table.columns[recipe.column])
      throw new CorruptDataError(`column ${recipe.column + 1} comes twice, or is not one of the ${count}.`);
    table.read(recipe);
  }
  if (reader.remaining > 0) throw new CorruptDataError(`${reader.remaining} bytes follow the last column.`);

  const output = allocate?.(size) ?? new Uint8Array(size);
  let length = 0;
  for (let row = 0; row < rows; row++) {
    if (row > 0) output[length++] = lineEnd;
    for (let column = 0; column < count - lacking[row]; column++) {
      if (column > 0) output[length++] = delimiter;
      const { bytes, starts, ends } = table.columns[column];
      for (let index = starts[row], end = ends[row]; index < end; index++) output[length++] = bytes[index];
    }
  }
  if (length !== size) throw new CorruptDataError(`the rows have ${length} bytes, not the table's ${size}.`);
  return output;
}
