import { BadInputError } from "@bitloom/core";
import type { Grid } from "./grid.js";
import { isNumericHeader, namesErasure } from "./header.js";
import { isBrokenNumber, isNumber, isWhole, isWord } from "./numbers.js";
import { findRepeat } from "./repeats.js";
import { type Row, weightOf } from "./rows.js";

type Layout = Pick<Grid, "header" | "rows" | "labelled" | "notes">;

const wordCount = ({ cells }: Row): number => cells.join(" ").trim().split(/\s+/).length;

const isComment = ({ cells }: Row): boolean => /^(#|\/\/|%)/.test(cells[0]) && !isBrokenNumber(cells[0]);

/** Numbers, perhaps after a label. */
function isData({ cells }: Row): boolean {
  return cells.length === 1
    ? isNumber(cells[0])
    : cells.every((cell, index) => index === 0 || isNumber(cell));
}

/** Whether a line may be data with a slip in it. Such a line is never skipped, so that the slip is reported. */
function mayBeData({ cells }: Row, spaced: boolean): boolean {
  const numbers = cells.filter((cell) => !isWord(cell)).length;
  if (!spaced) return numbers > 0 && cells.filter((cell) => cell !== "" && isWord(cell)).length <= numbers;
  return 2 * numbers >= cells.length;
}

/** The commonest number of cells in a row of data. */
function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const row of rows) {
    if (!isComment(row) && isData(row))
      counts.set(row.cells.length, (counts.get(row.cells.length) ?? 0) + weightOf(row));
  }
  return [...counts].reduce((best, next) => (next[1] >= best[1] ? next : best), [0, 0])[0];
}

/** Whether the first line only looks like data, as `Table 1` does. */
function isNumberedTitle([first, second, third]: readonly Row[], spaced: boolean): boolean {
  if (!spaced || !second || first.cells.length !== 2) return false;
  if (!/^\p{L}{3,}$/u.test(first.cells[0]) || !/^\d[-.\d]*$/.test(first.cells[1])) return false;
  if (!isData(second)) return third !== undefined && !mayBeData(second, spaced);
  return second.cells.length !== 2 || !isWhole(second.cells[0]) === isNumber(second.cells[0]);
}

/** How many lines right above the first clean row of data are rows with a slip, as against titles or a header. */
function slipsBefore(rows: readonly Row[], start: number, width: number): number {
  const [before, last] = [rows[start - 2], rows[start - 1]];
  // Accountants write a negative number in brackets. That heads no column, unless it is a year.
  if (last?.cells.length === 1 && width === 1 && /^\((?!(19|20)\d\d\))[\d.,]+\)$/.test(last.cells[0]))
    return 1;
  if (!last || width < 2 || last.line + 1 !== rows[start].line || !isWord(rows[start].cells[0])) return 0;
  if (last.cells.length === 1) {
    // A lone word under the header, or one as short as the labels, is a label that has lost its numbers.
    const short = rows.slice(start).some((row) => isData(row) && row.cells[0].length >= last.cells[0].length);
    const underHeader = before?.cells.length === width && before.line + 1 === last.line;
    return underHeader || (short && width === 2 && wordCount(last) === 1) ? 1 : 0;
  }
  // Under a header of words, a row whose every cell after the label has a digit is data.
  const underWords = before?.cells.length === width && before.cells.every(isWord);
  const rest = last.cells.slice(1);
  if (underWords && rest.length === width - 1 && rest.some(isNumber) && rest.every((cell) => /\d/.test(cell)))
    return 1;
  // A lone number with a word beside it, as in "about 5" or "5 kg", heads no column unless it is a year.
  return width === 2 &&
    last.cells.length === 2 &&
    /(^|\s)(?!(19|20)\d\d\b)\d[\d.,]*(\s|$)|^\d/.test(last.cells[1])
    ? 1
    : 0;
}

/** Whether the first column holds labels. */
function findLabelled(rows: readonly Row[], header: readonly string[] | undefined): boolean | undefined {
  if (rows[0].cells.length === 1) return false;
  if (header?.[0].trim() === "") return true;
  let [words, wholes, decimals] = [0, 0, 0];
  for (const row of rows) {
    const [first] = row.cells;
    if (isWhole(first)) wholes++;
    else if (!isWord(first)) decimals += weightOf(row);
    else if (first !== "") words += weightOf(row);
  }
  // One word among decimals is a slip; among whole numbers it is a label like them.
  if (words > decimals) return true;
  return wholes === rows.length && findRepeat(rows.map(({ cells }) => cells[0])) < 0 ? undefined : false;
}

function describeSkipped(rows: readonly Row[]): string[] {
  return rows.map(
    ({ line, cells }) => `line ${line} is not part of the table: "${cells.join(" ").trim().slice(0, 40)}".`,
  );
}

/** A note on comments that look like rows, since `#include,30` may count a word, or be a row that was struck out. */
export function describeDoubtfulComments(all: readonly Row[]): string[] {
  const width = all.findLast((row) => !isComment(row) && row.cells.some(isNumber))?.cells.length;
  const doubtful = all.filter(
    (row) =>
      isComment(row) &&
      /^(#|\/\/|%)\S|^\/\/$/.test(row.cells[0]) &&
      row.cells.length === width &&
      row.cells.some(isNumber),
  );
  if (doubtful.length === 0) return [];
  const [{ line, cells }] = doubtful;
  const more = doubtful.length > 1 ? `, like ${doubtful.length - 1} more` : "";
  return [
    `line ${line} was left out as a comment${more}: "${cells.join(" ").slice(0, 40)}". If it is a row, give the table as JSON.`,
  ];
}

/** Finds the data among rows that were cut down to the columns that the user chose, `width` with the labels. */
export function findChosenLayout(all: readonly Row[], width: number): Pick<Layout, "rows" | "notes"> {
  const lines = all.filter(
    (row) => !isComment(row) || (row.cells[0].length === 1 && row.cells.length === width),
  );
  const isRow = (row: Row): boolean =>
    row.cells.length === width && (width > 1 || mayBeData(row, false) || row.cells[0] === "");
  const [start, end] = [lines.findIndex(isRow), lines.findLastIndex(isRow) + 1];
  if (start < 0) throw new BadInputError("it has no numbers in that column.");
  const rows = lines.slice(start, end);
  const odd = rows.find(({ cells }) => cells.length !== width);
  if (odd) throw new BadInputError(`line ${odd.line} does not have the cells that line ${rows[0].line} has.`);
  return { rows, notes: describeSkipped([...lines.slice(0, start), ...lines.slice(end)]) };
}

/**
 * Finds the data among titles, a header, comments and closing remarks.
 *
 * @param spaced whether spaces part the cells, so that a sentence has many
 */
export function findLayout(all: readonly Row[], spaced: boolean): Layout {
  const width = usualWidth(all);
  if (width === 0 && !all.some((row) => mayBeData(row, spaced))) {
    throw new BadInputError(all.length === 0 ? "it is empty." : "it has no row of numbers.");
  }
  // Among labelled rows, "#" and "%" may be labels too.
  const hasLabels = all.some((row) => !isComment(row) && isData(row) && isWord(row.cells[0]));
  const isLabelled = (row: Row): boolean =>
    hasLabels && row.cells[0].length === 1 && row.cells.length === width && isData(row);
  const isHeading = ({ cells }: Row): boolean => !spaced && cells[0] === "#" && cells.length === width;
  const rows = all.filter((row) => !isComment(row) || isLabelled(row) || isHeading(row));
  const skipped: Row[] = isNumberedTitle(rows, spaced) ? rows.splice(0, 1) : [];

  const isText = (row: Row): boolean => !isData(row) && !mayBeData(row, spaced);
  const start = rows.findIndex((row) => !isText(row));
  if (start < 0) throw new BadInputError("it has no row of numbers outside its comments.");
  const above = rows.splice(0, start - slipsBefore(rows, start, width));
  let end = rows.findLastIndex((row) => !isText(row)) + 1;
  // A short line right under the data is more likely a row that lost its number than a remark.
  while (end < rows.length && rows[end].line === rows[end - 1].line + 1) {
    const { cells } = rows[end];
    if (wordCount(rows[end]) > Math.max(2, spaced ? width : 0) && (spaced || cells.length === 1)) break;
    end++;
  }
  const below = rows.splice(end);

  // R and pandas leave out the cell above the labels.
  const [{ cells: top, line: topLine }] = rows;
  const bare =
    top.length === width - 1 &&
    rows.length > 1 &&
    (namesErasure(top) ||
      (spaced && top.length > 1 && top.every(isWhole) && new Set(top).size === top.length));
  const last = above.at(-1)?.cells ?? [];
  let header: readonly string[] | undefined;
  if (rows[0].cells.length === width && isNumericHeader(rows) && last.length !== width)
    header = rows.shift()?.cells;
  else if (bare && rows.slice(1).every(({ cells }) => isWord(cells[0]) || isWhole(cells[0]))) {
    header = ["", ...(rows.shift()?.cells ?? [])];
  } else if (last.length === width && width > 0) header = above.pop()?.cells;
  else if (last.length === width - 1 && width > 2 && findLabelled(rows, undefined) !== false) {
    header = ["", ...(above.pop()?.cells ?? [])];
  } else if (!spaced && last.length > Math.max(1, width) && width > 0) {
    throw new BadInputError(
      `line ${rows[0].line} has ${width} cells, but the header above it has ${last.length}.`,
    );
  }

  // Cells that were left empty are there, and are reported as empty.
  const full = header?.length ?? width;
  for (const row of rows) {
    const missing = full - row.cells.length;
    if (missing > 0 && missing <= (row.blanks ?? 0)) row.cells = [...row.cells, ...Array(missing).fill("")];
  }
  const expected = header?.length ?? rows[0].cells.length;
  const odd = rows.find(
    ({ cells }) => cells.length !== (header || rows.length < 3 ? expected : width || expected),
  );
  if (odd) {
    const other = rows.find(({ cells }) => cells.length !== odd.cells.length);
    const rest = other ? `line ${other.line} has ${other.cells.length}` : `the header has ${expected}`;
    const cells = odd.cells.length === 1 ? "1 cell" : `${odd.cells.length} cells`;
    throw new BadInputError(`line ${odd.line} has ${cells}, but ${rest}.`);
  }
  const notes = describeSkipped([...skipped, ...above, ...below]);
  if (header === top && namesErasure(top)) notes.push(`line ${topLine} was taken as the header.`);
  return { header, rows, labelled: findLabelled(rows, header), notes };
}
