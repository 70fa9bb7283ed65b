// A header of words is easily told from data. These are the headers that hold numbers.
import { BadInputError } from "@bitloom/core";
import { isNumber, isWhole, isWord } from "./numbers.js";
import type { Row } from "./rows.js";

/** How the erasure is named among outputs that are numbered. */
const ERASURE = /^([exεδ⊥∅*_–—-]|\?+|erased|erasure|lost)$/i;

const INPUT_HEADING = /^(in|inputs?|from|sent|tx|source|symbol|letter|label|name|row|index|id)$/i;

const stem = (label: string): string => label.replace(/\d+|^\p{L}$/gu, "*");

/** A spreadsheet may give a heading the format of its column, as in `1.00`. */
function plainly(cell: string): string {
  return isNumber(cell) ? String(Number(cell.normalize("NFKC").replace(",", "."))) : cell;
}

/** Whether some cells are 0, 1, ... or 1, 2, ... or -1 and 1, in any order, and one name that `isName` accepts. */
function numbersAndName(cells: readonly string[], isName: (cell: string) => boolean): boolean {
  const numbers = cells
    .filter(isWhole)
    .map(Number)
    .sort((left, right) => left - right);
  const counting = Math.abs(numbers[0]) <= 1 && numbers.every((value, index) => value === numbers[0] + index);
  return (
    numbers.length >= 2 &&
    numbers.length === cells.length - 1 &&
    (counting || numbers.join() === "-1,1") &&
    cells.some((cell) => !isWhole(cell) && isName(cell))
  );
}

/** Whether some cells number the outputs of a channel with an erasure, as `0,?,1` do. */
export function namesErasure(cells: readonly string[]): boolean {
  return numbersAndName(cells, (cell) => ERASURE.test(cell));
}

/** Whether the first cell of a table heads the labels under it, and is not one of them. */
function headsLabels(corner: string, labels: readonly string[]): boolean {
  if (corner === "") return !labels.includes("");
  if (!isWord(corner)) return false;
  if (/[\\/|]/.test(corner) || labels.every(isNumber)) return true;
  return INPUT_HEADING.test(corner) || (/^x$/i.test(corner) && !/^y$/i.test(labels[0]));
}

/** Whether a row with numbers in it names the columns, as `,0,1`, `x\y,0,1` and `0,e,1` do. */
export function isNumericHeader(rows: readonly Row[]): boolean {
  if (rows.length < 2) return false;
  const [first] = rows;
  const [corner, ...names] = first.cells;
  if (new Set(names).size < names.length) return false;
  const labels = rows.slice(1).map(({ cells }) => cells[0]);
  const headed = headsLabels(corner, labels);
  if (!names.every(isWhole)) {
    if (isWhole(corner)) return namesErasure(first.cells);
    if (headed)
      return numbersAndName(
        names.map(plainly),
        (cell) => cell !== "" && (isWord(cell) || ERASURE.test(cell)),
      );
    // Under a label like the next, a "?" stands for a number that is missing.
    return isWord(corner) && stem(corner) !== stem(labels[0]) && namesErasure(names);
  }

  if (corner === "") return headed;
  if (names.length < 2) return false;
  if (namesErasure(first.cells) && labels.every(isNumber)) return true;
  if (!isWord(corner)) return false;
  if (/[\\/|]/.test(corner) || labels.every(isNumber)) return true;
  if (!names.every((name, index) => Number(name) === Number(names[0]) + index)) return false;
  if (headed) return true;
  // A row that counts 0, 1, ... is data if its label is like the next, or if a square needs it.
  if (stem(corner) === stem(labels[0]) || labels.length < names.length) return false;
  throw numberingOrData(first.line);
}

/** The error for a row such as `0,1`, which may number the columns. */
export function numberingOrData(line: number): BadInputError {
  return new BadInputError(
    `line ${line} is ambiguous: it may number the columns or be a row of data. ` +
      'Remove it if it is a header, or write a decimal point in it, as in "1.0", if it is data.',
  );
}
