import { BadInputError } from "@bitloom/core";
import { isNumber, isWhole, isWord } from "./numbers.js";
import { pickColumns, type Row, weightOf } from "./rows.js";

/** The columns that the user asks for, each by its heading or by its place from 1. */
export type ColumnChoice = readonly string[];

/** Rows with their labels in front, and what was left out to get there. */
interface Arranged {
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

/** Headings of labels, which may well be numbers. */
export const SYMBOL_HEADING: RegExp =
  /^(in|inputs?|from|source|symbol|letter|label|name|word|token|char(acter)?|byte|value)$/i;
/** Headings of the numbers of the rows, as pandas, R and people write them. */
export const INDEX_HEADING: RegExp = /^(|unnamed: \d+|\.\.\.1|index|idx|id|#|№|no\.?|nr\.?|row|rank)$/i;

const holdsNumbers = ({ cells }: Row): boolean => !/^(#|\/\/|%)./.test(cells[0]) && cells.some(isNumber);
const sameHeading = (left: string, right: string): boolean =>
  left.trim().toLowerCase() === right.trim().toLowerCase();

/** The rows with numbers. Where spaces part the cells, a line of any other width is a sentence. */
function dataRows(rows: readonly Row[], spaced: boolean): [data: Row[], width: number] {
  const width = spaced ? rows.findLast(holdsNumbers)?.cells.length : undefined;
  const data = rows.filter((row) => (!spaced || row.cells.length === width) && holdsNumbers(row));
  return [data, data.reduce((most, { cells }) => Math.max(most, cells.length), 0)];
}

/** Whether most cells of a column are words. */
function hasWords(data: readonly Row[], column: number): boolean {
  const count = (rows: readonly Row[]): number => rows.reduce((sum, row) => sum + weightOf(row), 0);
  return 2 * count(data.filter(({ cells }) => cells[column] && isWord(cells[column]))) > count(data);
}

/** Whether the first column numbers the rows, and stands before their labels, as in `,symbol,count`. */
function startsWithIndex(rows: readonly Row[], data: readonly Row[], width: number): boolean {
  const start = rows.findIndex(({ cells }) => cells.length === width && isWhole(cells[0]));
  const header = rows[start - 1]?.cells;
  return (
    width > 2 &&
    header?.length === width &&
    INDEX_HEADING.test(header[0]) &&
    data.every(({ cells }) => cells === header || isWhole(cells[0])) &&
    // It may be the labels of a matrix, or one of its columns, unless the labels follow it.
    isWord(header[1]) &&
    (hasWords(data, 1) || (SYMBOL_HEADING.test(header[1]) && header[0] === "" && !/^value$/i.test(header[1])))
  );
}

/**
 * Moves the first column of words to the front, as the labels, and leaves out an index and other columns that hold
 * no number, such as remarks. It changes the rows.
 *
 * @param spaced whether spaces part the cells, so that a line of any other width is a sentence
 */
export function arrangeColumns(rows: readonly Row[], spaced: boolean): Arranged {
  const [data, width] = dataRows(rows, spaced);
  const fits = ({ cells }: Row): boolean => (spaced ? cells.length === width : cells.length > 1);
  if (startsWithIndex(rows, data, width)) {
    for (const row of rows) if (fits(row)) pickColumns(row, [], 1);
    const { notes } = arrangeColumns(rows, spaced);
    return { rows, notes: ["the first column numbers the rows, and was left out.", ...notes] };
  }
  if (data.length < 2) return { rows, notes: [] };
  const all = Array.from({ length: width }, (_, column) => column);
  const wordy = new Set(all.filter((column) => data.every(({ cells }) => isWord(cells[column] ?? ""))));
  const labelled = data.some(({ cells }) => cells[0] !== "" && isWord(cells[0]));
  if ([...wordy].every((column) => column === 0 && labelled) || (spaced && wordy.size > 1))
    return { rows, notes: [] };

  const label = labelled ? 0 : [...wordy].find((column) => data.every(({ cells }) => cells[column]));
  const kept = [
    ...(label === undefined ? [] : [label]),
    ...all.filter((column) => column !== label && !wordy.has(column)),
  ];
  for (const row of rows) if (fits(row)) pickColumns(row, kept, width);
  const left = [...wordy].filter((column) => column !== label);
  return { rows, notes: left.map((column) => `column ${column + 1} holds no numbers, and was left out.`) };
}

const isPlace = (name: string, width: number): boolean => /^[1-9]\d*$/.test(name) && Number(name) <= width;

/** The places, from 0, of the columns that were asked for. A number is a place, unless there are fewer columns. */
export function findColumns(
  wanted: ColumnChoice,
  header: readonly string[] | undefined,
  width: number,
): number[] {
  return wanted.map((name) => {
    if (isPlace(name, width)) return Number(name) - 1;
    const places = [...(header ?? []).keys()].filter((column) => sameHeading(header?.[column] ?? "", name));
    if (places.length === 1) return places[0];
    const known = header
      ? `The headings are: ${header.slice(0, 20).filter(Boolean).join(", ")}.`
      : "There is no header.";
    throw new BadInputError(
      `${places.length > 1 ? "more than one column is" : "no column is"} called "${name}". ${known} ` +
        `A column may also be given by its place, from 1 to ${width}.`,
    );
  });
}

/** The column of labels among those that were not asked for, if there is one, as a list. */
export function labelColumn(
  data: readonly Row[],
  header: readonly string[] | undefined,
  chosen: readonly number[],
): number[] {
  const others = [...(header ?? data[0]?.cells ?? []).keys()].filter((column) => !chosen.includes(column));
  const label =
    others.find((column) => SYMBOL_HEADING.test(header?.[column] ?? "")) ??
    others.find((column) => hasWords(data, column)) ??
    others.find((column) => column === 0 && header?.[0] === "");
  return label === undefined ? [] : [label];
}

/** Cuts the rows down to the columns that were asked for, behind their labels. It takes the header out of them. */
export function chooseColumns(
  all: readonly Row[],
  wanted: ColumnChoice,
  spaced: boolean,
): { rows: Row[]; header?: readonly string[]; labelled: boolean } {
  const [data, width] = dataRows(all, spaced);
  if (data.length === 0) throw new BadInputError("it has no row of numbers.");
  const name = wanted.find((text) => !isPlace(text, width));
  const start = all.indexOf(data[0]);
  const candidates = all.slice(0, start + 2).filter(({ cells }) => cells.length >= Math.max(width - 1, 1));
  const heading =
    candidates.findLast(({ cells }) => name !== undefined && cells.some((cell) => sameHeading(cell, name))) ??
    candidates.findLast(({ cells }) => cells.length >= width && !cells.some(isNumber)) ??
    candidates.find((row) => row === data[0] && (row.cells[0] === "" || SYMBOL_HEADING.test(row.cells[0])));
  // R and pandas leave out the cell above the labels.
  const header = heading && (heading.cells.length < width ? ["", ...heading.cells] : heading.cells);
  const columns = findColumns(wanted, header, Math.max(width, header?.length ?? 0));
  const label = labelColumn(
    data.filter((row) => row !== heading),
    header,
    columns,
  );
  const kept = [...label, ...columns];
  const rows = all.filter((row) => row !== heading && (!heading || row.line > heading.line));
  for (const row of rows) {
    const isRow = spaced ? row.cells.length === width : row.cells.length > 1 || data[0].cells.length === 1;
    if (isRow && !/^(#|\/\/|%)./.test(row.cells[0]))
      pickColumns(row, kept, Math.max(width, header?.length ?? 0));
  }
  return { rows, header: header && kept.map((column) => header[column]), labelled: label.length > 0 };
}
