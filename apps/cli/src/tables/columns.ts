import type { Row } from "./grid.js";
import { isNumber, isWord } from "./numbers.js";

/** Rows with their labels in front, and what was left out to get there. */
interface Arranged {
  readonly rows: readonly Row[];
  readonly notes: readonly string[];
}

/**
 * Moves the first column of words to the front, as the labels, and leaves out other columns that hold no
 * number, such as remarks.
 *
 * @param spaced whether spaces part the cells, so that a line of any other width is a sentence
 */
export function arrangeColumns(rows: readonly Row[], spaced: boolean): Arranged {
  const numeric = rows.filter(({ cells }) => !/^(#|\/\/|%)./.test(cells[0]) && cells.some(isNumber));
  const lastWidth = numeric.at(-1)?.cells.length;
  const data = spaced ? numeric.filter(({ cells }) => cells.length === lastWidth) : numeric;
  if (data.length < 2) return { rows, notes: [] };
  const width = data.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const all = Array.from({ length: width }, (_, column) => column);
  const wordy = all.filter((column) => data.every(({ cells }) => isWord(cells[column] ?? "")));
  const labelled = data.some(({ cells }) => cells[0] !== "" && isWord(cells[0]));
  if (wordy.every((column) => column === 0 && labelled) || (spaced && wordy.length > 1))
    return { rows, notes: [] };

  const isFilled = (column: number): boolean => data.every(({ cells }) => cells[column]);
  const label = labelled ? 0 : wordy.find(isFilled);
  const kept = [
    ...(label === undefined ? [] : [label]),
    ...all.filter((c) => c !== label && !wordy.includes(c)),
  ];
  const fits = ({ cells }: Row): boolean => (spaced ? cells.length === width : cells.length > 1);
  const arrange = ({ line, cells }: Row): Row => ({
    line,
    cells: [...kept.map((column) => cells[column] ?? ""), ...cells.slice(width)],
  });
  return {
    rows: rows.map((row) => (fits(row) ? arrange(row) : row)),
    notes: all
      .filter((c) => !kept.includes(c))
      .map((c) => `column ${c + 1} holds no numbers, and was left out.`),
  };
}
