import { BadInputError } from "@bitloom/core";
import Papa from "papaparse";
import type { Grid, Row } from "./grid.js";
import { findLayout } from "./layout.js";
import { isNumber } from "./numbers.js";

const NAMES: Readonly<Record<string, string>> = {
  "\t": "tabs",
  ";": "semicolons",
  "|": "bars",
  ",": "commas",
  " ": "spaces",
};

const BLANK_OR_RULE = /^ ?$|^[-=:+_]{4,}$/;

/** Makes every run of blanks outside quotes one space, and closes up `1 / 3`, `25 %` and `a = 5`. */
function squeeze(text: string): string {
  return text
    .replace(/("[^"\n]*")|[ \t]+|(?<!\d)\u00a0+|\u00a0+(?!\d{3}\b)/g, (_, quoted) => quoted ?? " ")
    .replace(/^ +| +$/gm, "")
    .replace(/(?<=\d) (?=%)|(?<=\d) (?=\/ ?\d)|(?<=\d ?\/) (?=\d)/g, "")
    .replace(/^([^\s=:"]+) ?[=:] ?(?=[\d.]\S*( [\d.]\S*)*$)/gm, "$1 ");
}

function split(text: string, delimiter: string): Row[] {
  const blanks = delimiter === "\t" ? " +" : "[ \\t]+";
  const source =
    delimiter === " "
      ? squeeze(text)
      : text.replace(new RegExp(`(?<=^|[${delimiter}])${blanks}(?=")`, "gm"), "");
  const rows: Row[] = [];
  let [line, offset] = [1, 0];
  Papa.parse<string[]>(source, {
    delimiter,
    newline: "\n",
    step: ({ data, errors, meta }) => {
      if (errors.length > 0) throw new BadInputError(`line ${line} has a quote that is not closed.`);
      // A label of nothing but a space is the weight of the space itself.
      const cells = data.map((cell, index) => (index === 0 && cell === " " ? cell : cell.trim()));
      if (!BLANK_OR_RULE.test(cells.join(""))) rows.push({ line, cells });
      for (; offset < meta.cursor; offset++) if (source[offset] === "\n") line++;
    },
  });
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return rows.map(({ line, cells }) => ({
    line,
    cells: cells.slice(margin, cells.findLastIndex(Boolean) + 1),
  }));
}

/** How many lines this delimiter parts into cells of which one is a number. */
function support(text: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: 200, quoteChar: "\0" });
  return data.filter((row) => {
    const cells = row.map((cell) => cell.replaceAll('"', "").trim()).filter(Boolean);
    return cells.length > 1 && cells.some(isNumber);
  }).length;
}

/**
 * The ways to read delimited text, or for each the reason why not. Tabs, semicolons and bars are never part
 * of a number, so they settle the matter. A comma may be: `a 0,5` is a row in two ways.
 */
export function delimitedGrids(whole: string): (() => Grid)[] {
  const declared = /^"?sep=([\t;|, ])"?[\t;, ]*$/im.exec(whole.slice(0, whole.indexOf("\n") + 1));
  const text = declared ? whole.slice(declared[0].length) : whole;
  const reader = (delimiter: string) => (): Grid => ({
    ...findLayout(split(text, delimiter), delimiter === " "),
    reading: `${NAMES[delimiter]} between the cells`,
    usualMark: delimiter === ";" ? undefined : ".",
  });
  if (declared) return [reader(declared[1])];
  const commas = support(text, ",");
  const spaces = support(squeeze(text), " ");
  const [count, plain] = ["\t", ";", "|"]
    .map((delimiter): [number, string] => [support(text, delimiter), delimiter])
    .sort((a, b) => b[0] - a[0])[0];
  if (count > 0 && 2 * count >= Math.max(commas, spaces)) {
    // Columns that were lined up by hand mix tabs and spaces, or have several tabs in a row.
    const aligned = plain === "\t" && (count < spaces || /\d +[\d.]+\t|\t[\d.]+ +\d[.,]/.test(text));
    const runs = plain === "\t" && /\S\t\t+\S/.test(text);
    return aligned ? [reader(" "), reader(plain)] : runs ? [reader(plain), reader(" ")] : [reader(plain)];
  }
  if (commas === 0) return /\d[,;]+$/m.test(text) ? [reader(/\d;+$/m.test(text) ? ";" : ",")] : [reader(" ")];
  // A comma beside a blank, a quote or a letter is no decimal comma, nor are two in a word.
  const numberLines = text.split("\n", 200).filter((line) => /\d/.test(line) && line.includes(","));
  const parted = numberLines.filter((line) => /\D,|,\D|,\S*,|\.\d+,\d{0,2}$|,\d*[./]/.test(line)).length;
  if (2 * parted >= numberLines.length) return [reader(",")];
  return spaces >= commas ? [reader(" "), reader(",")] : [reader(","), reader(" ")];
}
