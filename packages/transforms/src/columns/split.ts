// Cuts text into fields. Any cut would restore the input: a good one only makes it smaller.

import type { Cells, Dialect } from "./table.js";

export const RETURN = 13;
const QUOTE = 34;

/** Where the field at `start` ends. Quotes hide delimiters only if they close, at the end of a field. */
function endOfField(text: Uint8Array, start: number, delimiter: number, lineEnd: number): number {
  const { length } = text;
  let end = start;
  if (text[start] === QUOTE) {
    let close = text.indexOf(QUOTE, start + 1);
    while (close > 0 && text[close + 1] === QUOTE) close = text.indexOf(QUOTE, close + 2);
    const next = text[close + 1] ?? lineEnd;
    if (close > 0 && (next === delimiter || next === lineEnd || next === RETURN)) end = close + 1;
  }
  while (end < length && text[end] !== delimiter && text[end] !== lineEnd) end++;
  return end;
}

/** Calls `take` with the end of each field, and whether that ends its row. It stops when that returns false. */
export function walk(
  text: Uint8Array,
  dialect: Dialect,
  take: (end: number, last: boolean) => boolean,
): void {
  const { delimiter, lineEnd, columns } = dialect;
  for (let start = 0, column = 1; start <= text.length; ) {
    const end = endOfField(text, start, delimiter, lineEnd);
    const last = text[end] !== delimiter;
    if ((last || column++ < columns) && !take(end, last)) return;
    if (last) column = 1;
    start = end + 1;
  }
}

/** The columns, and how many fields each row lacks. There is no result if most cells would be missing ones. */
export function splitTable(
  text: Uint8Array,
  dialect: Dialect,
): { columns: Cells[]; lacking: Uint8Array } | undefined {
  let lines = 1;
  for (let end = text.indexOf(dialect.lineEnd); end >= 0; end = text.indexOf(dialect.lineEnd, end + 1))
    lines++;
  if (lines * dialect.columns > text.length + 2 * dialect.columns) return undefined;
  const starts = Array.from({ length: dialect.columns }, () => new Int32Array(lines));
  const ends = starts.map(() => new Int32Array(lines));
  const lacking = new Uint8Array(lines);
  let [row, column, start] = [0, 0, 0];
  walk(text, dialect, (end, last) => {
    starts[column][row] = start;
    ends[column++][row] = end;
    start = end + 1;
    if (last) {
      lacking[row++] = dialect.columns - column;
      column = 0;
    }
    return true;
  });
  return {
    columns: starts.map((own, index) => ({
      bytes: text,
      starts: own.subarray(0, row),
      ends: ends[index].subarray(0, row),
    })),
    lacking: lacking.subarray(0, row),
  };
}
