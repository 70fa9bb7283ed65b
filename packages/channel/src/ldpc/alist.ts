import { BadInputError } from "@bitloom/core";

/** A sparse check matrix. */
export interface SparseMatrix {
  /** The columns: the bits of a codeword. */
  readonly n: number;
  /** For each row, the columns that hold a 1, counted from 0. */
  readonly checks: readonly (readonly number[])[];
}

/**
 * Reads MacKay's alist format: the numbers of columns and of rows, their largest weights, the weight of each, and
 * then the ones of each, counted from 1. Zeros may pad the lists, and # starts a comment.
 */
export function parseAlist(text: string): SparseMatrix {
  if (typeof text !== "string") throw new BadInputError("an alist must be given as the text of its file.");
  const tokens = text
    .split(/\r\n?|\n/)
    .flatMap((line, index) =>
      (line.replace(/#.*/, "").match(/[^\s,;]+/g) ?? []).map((word) => ({ word, line: index + 1 })),
    );
  let next = 0;
  const read = (what: string, least: number, most: number): number => {
    if (next === tokens.length) throw new BadInputError(`the alist ends where ${what} belongs.`);
    const { word, line } = tokens[next++];
    if (/^\d+$/.test(word) && Number(word) >= least && Number(word) <= most) return Number(word);
    throw new BadInputError(
      `line ${line} of the alist has "${word.slice(0, 40)}" where ${what} belongs, from ${least} to ${most}.`,
    );
  };
  const skipPadding = (): void => {
    while (next < tokens.length && /^0+$/.test(tokens[next].word)) next++;
  };
  const readList = (weight: number, what: string, most: number): number[] =>
    Array.from({ length: weight }, () => {
      skipPadding();
      return read(what, 1, most) - 1;
    });

  const n = read("the number of columns", 1, 2 ** 24);
  const m = read("the number of rows", 1, 2 ** 24);
  const tallest = read("the largest weight of a column", 1, m);
  const widest = read("the largest weight of a row", 1, n);
  const columnWeights = Array.from({ length: n }, () => read("a column's weight", 0, tallest));
  const rowWeights = Array.from({ length: m }, () => read("a row's weight", 0, widest));
  const checks: number[][] = rowWeights.map(() => []);
  for (const [column, weight] of columnWeights.entries()) {
    for (const row of readList(weight, `a row of column ${column + 1}`, m)) checks[row].push(column);
  }
  for (const [row, weight] of rowWeights.entries()) {
    const listed = readList(weight, `a column of row ${row + 1}`, n).sort((left, right) => left - right);
    if (String(listed) === String(checks[row])) continue;
    throw new BadInputError(
      `the alist's list for row ${row + 1} does not agree with its lists for the columns.`,
    );
  }
  skipPadding();
  if (next < tokens.length)
    throw new BadInputError(`the alist goes on after its last row, in line ${tokens[next].line}.`);
  return { n, checks };
}
