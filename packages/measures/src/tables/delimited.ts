import { BadInputError } from "@bitloom/core";
import Papa from "papaparse";
import { arrangeColumns, type ColumnChoice, chooseColumns } from "./columns.js";
import type { Grid } from "./grid.js";
import { describeDoubtfulComments, findChosenLayout, findLayout } from "./layout.js";
import { isNumber } from "./numbers.js";
import { pickColumns, type Row, RowList } from "./rows.js";

const BLANK_OR_RULE = /^ ?$|^[-=:+_]{4,}$/;
const MAY_BE_RULE = /^[-=:+_ ]*$/;
/** The delimiter is chosen by this many lines, or fewer if they are long. */
const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 262_144;
/** Text is rewritten in pieces of about this length, since a replacement holds all its parts at once. */
const PIECE_LENGTH = 65_536;

function byPieces(text: string, rewrite: (lines: string) => string): string {
  const pieces: string[] = [];
  let changed = false;
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf("\n", start + PIECE_LENGTH) + 1 || text.length;
    const piece = text.slice(start, end);
    pieces.push(rewrite(piece));
    changed ||= pieces.at(-1) !== piece;
  }
  return changed ? pieces.join("") : text;
}

/** Makes every run of blanks outside quotes one space, and closes up `1 / 3`, `25 %` and `a = 5`. */
function squeeze(text: string): string {
  let lines = /["\u00a0]/.test(text)
    ? text.replace(/("[^"\n]*")|[ \t]+|(?<!\d)\u00a0+|\u00a0+(?!\d{3}\b)/g, (_, quoted) => quoted ?? " ")
    : text.replace(/[ \t]{2,}|\t/g, " ");
  lines = lines.replace(/^ +| +$/gm, "");
  if (/[%/]/.test(lines)) lines = lines.replace(/(?<=\d) (?=%)|(?<=\d) (?=\/ ?\d)|(?<=\d ?\/) (?=\d)/g, "");
  return /[=:]/.test(lines) ? lines.replace(/^([^\s=:"]+) ?[=:] ?(?=[\d.])(?!.* [^\d.])/gm, "$1 ") : lines;
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The cells of a first line that has no quotes. The built-in `split` is slow on short strings. */
function cutLine(text: string, delimiter: string): string[] {
  const cells: string[] = [];
  const end = text.includes("\n") ? text.indexOf("\n") : text.length;
  let start = 0;
  for (let at = text.indexOf(delimiter); at >= 0 && at < end; at = text.indexOf(delimiter, start)) {
    cells.push(text.slice(start, at));
    start = at + 1;
  }
  cells.push(text.slice(start, end));
  return cells;
}

/** Trims the cells of a line. A blank line or a rule is no row. */
function toRow(cells: string[], line: number, keepsRules: boolean): Row | undefined {
  // A label of nothing but a space is the weight of the space itself.
  for (let index = Number(cells[0] === " "); index < cells.length; index++)
    cells[index] = cells[index].trim();
  let end = cells.length;
  while (cells[end - 1] === "") end--;
  if (end === 0 || (!keepsRules && MAY_BE_RULE.test(cells[end - 1]) && BLANK_OR_RULE.test(cells.join(""))))
    return undefined;
  return { line, cells: end < cells.length ? cells.slice(0, end) : cells, blanks: cells.length - end };
}

/** The rows of text with this delimiter, without blank lines and, unless they are to be kept, rules such as `-----`. */
export function split(text: string, delimiter: string, keepsRules: boolean = false): Row[] {
  const beforeQuote = new RegExp(`(?<=^|[${delimiter}])${delimiter === "\t" ? " +" : "[ \\t]+"}(?=")`, "gm");
  const source = byPieces(text, (lines) => {
    if (delimiter === " ") return squeeze(lines);
    return /[ \t]"/.test(lines) ? lines.replace(beforeQuote, "") : lines;
  });
  // Where each row starts in the text, and its line.
  const places = new Int32Array(2 * (countLines(source) + 1));
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const list = new RowList((index) => {
    const start = places[2 * index];
    const text = source.slice(start, places[2 * index + 2]);
    const cells = text.includes('"') ? parser.parse(text, 0, false).data[0] : cutLine(text, delimiter);
    return toRow(cells, places[2 * index + 1], keepsRules) as Row;
  });
  let [count, line, offset, margin] = [0, 1, 0, Infinity];
  Papa.parse<string[]>(source, {
    delimiter,
    newline: "\n",
    // The fast mode would hold every line at once.
    fastMode: false,
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) throw new BadInputError(`line ${line} has a quote that is not closed.`);
      const row = toRow(data, line, keepsRules);
      if (row) {
        places[2 * count] = offset;
        places[2 * count++ + 1] = line;
        list.add(row);
        margin = Math.min(margin, row.cells.findIndex(Boolean));
      }
      for (; offset < meta.cursor; line++) offset = source.indexOf("\n", offset) + 1 || source.length;
    },
  });
  places[2 * count] = source.length;
  const rows = list.finish();
  if (margin > 0) for (const row of rows) pickColumns(row, [], margin);
  return rows;
}

/** How many lines this delimiter parts into cells of which one is a number. */
function support(sample: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(sample, { delimiter, newline: "\n", quoteChar: "\0" });
  return data.filter((row) => {
    const cells = row.map((cell) => cell.replaceAll('"', "").trim()).filter(Boolean);
    return cells.length > 1 && cells.some(isNumber);
  }).length;
}

function readGrid(text: string, delimiter: string, wanted: ColumnChoice): Grid {
  const [rows, spaced] = [split(text, delimiter), delimiter === " "];
  const commasInCells = text.includes(delimiter === "," ? '"' : ",");
  const settled = delimiter !== ";" && !commasInCells && !/\.\d{3}\./.test(text);
  const commentNotes = describeDoubtfulComments(rows);
  const common = {
    delimiter,
    settled,
    commentNotes,
    usualMark: delimiter === ";" ? undefined : ".",
  } as const;
  if (wanted.length > 0) {
    const chosen = chooseColumns(rows, wanted, spaced);
    return {
      ...common,
      ...findChosenLayout(chosen.rows, wanted.length + Number(chosen.labelled)),
      header: chosen.header,
      labelled: chosen.labelled,
    };
  }
  const arranged = arrangeColumns(rows, spaced);
  const layout = findLayout(arranged.rows, spaced);
  return { ...common, ...layout, notes: [...layout.notes, ...arranged.notes] };
}

/**
 * The ways to read delimited text, or for each the reason why not. Tabs, semicolons and bars are never part
 * of a number, so they settle the matter. A comma may be: `a 0,5` is a row in two ways.
 */
export function delimitedGrids(whole: string, wanted: ColumnChoice): (() => Grid)[] {
  const declared = /^"?sep=([\t;|, ])"?[\t;, ]*$/im.exec(whole.slice(0, whole.indexOf("\n") + 1));
  const text = declared ? whole.slice(declared[0].length) : whole;
  const reader = (delimiter: string) => (): Grid => readGrid(text, delimiter, wanted);
  if (declared) return [reader(declared[1])];
  const sample = text.slice(0, SAMPLE_LENGTH).split("\n", SAMPLE_LINES).join("\n");
  const commas = support(sample, ",");
  const spaces = support(squeeze(sample), " ");
  const [count, plain] = ["\t", ";", "|"]
    .map((delimiter): [number, string] => [support(sample, delimiter), delimiter])
    .sort((a, b) => b[0] - a[0])[0];
  if (count > 0 && 2 * count >= Math.max(commas, spaces)) {
    // Columns that were lined up by hand mix tabs and spaces, or have several tabs in a row.
    const aligned = plain === "\t" && (count < spaces || /\d +[\d.]+\t|\t[\d.]+ +\d[.,]/.test(text));
    const runs = plain === "\t" && /\S\t\t+\S/.test(text);
    return aligned ? [reader(" "), reader(plain)] : runs ? [reader(plain), reader(" ")] : [reader(plain)];
  }
  // Under a header of two cells, `,310` has an empty label, and is no decimal.
  if (commas === 0 && /^[^\d\s,]+,[^\d\s,]+\n,\d/m.test(sample)) return [reader(",")];
  if (commas === 0) return /\d[,;]+$/m.test(text) ? [reader(/\d;+$/m.test(text) ? ";" : ",")] : [reader(" ")];
  // A comma beside a blank, a quote or a letter is no decimal comma, nor are two in a word.
  const numberLines = sample.split("\n").filter((line) => /\d/.test(line) && line.includes(","));
  const parted = numberLines.filter((line) => /\D,|,\D|,\S*,|\.\d+,\d{0,2}$|,\d*[./]/.test(line)).length;
  const hasLabels = spaces === 0 && !numberLines.some(isNumber);
  if (hasLabels || 2 * parted >= numberLines.length) return [reader(",")];
  return spaces >= commas ? [reader(" "), reader(",")] : [reader(","), reader(" ")];
}
