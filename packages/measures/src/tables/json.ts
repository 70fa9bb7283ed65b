import { BadInputError } from "@bitloom/core";
import { type ColumnChoice, findColumns, labelColumn } from "./columns.js";
import type { Grid } from "./grid.js";
import { isNumericHeader } from "./header.js";
import { type Container, isString, type JsonNode, parseJson, textOf } from "./json-tree.js";
import { isNumber } from "./numbers.js";
import { findRepeat } from "./repeats.js";
import { pickColumns, type Row, RowList } from "./rows.js";

const DATA_KEY =
  /^(matrix|channel|transitions?(_?matrix)?|distortions?|weights|probabilities|counts|data|rows|values)$/i;

const isScalar = (node: JsonNode): node is string => typeof node === "string";
const isWord = (node: JsonNode): boolean => isString(node) && !isNumber(textOf(node));
const lineOf = ({ line, lines }: Container, index: number): number => lines?.[index] ?? line;

function checkKeys(node: Container): void {
  const repeat = findRepeat(node.keys ?? []);
  if (repeat >= 0)
    throw new BadInputError(`line ${lineOf(node, repeat)} repeats the key "${node.keys?.[repeat]}".`);
}

/** Steps into wrappers such as `{ "title": "...", "matrix": [...] }`. */
function unwrap(node: Container): Container {
  const { keys, items } = node;
  if (!keys) return node;
  checkKeys(node);
  const nested = items.filter((item) => typeof item !== "string");
  const named = items.filter(
    (item, index): item is Container => !isScalar(item) && DATA_KEY.test(keys[index]),
  );
  if (named.length === 1) return unwrap(named[0]);
  const deep = nested.filter((item) => !item.items.every(isScalar));
  if (nested.length === 1 && items.length > 1) return unwrap(nested[0]);
  return deep.length === 1 ? unwrap(deep[0]) : node;
}

/** Whether text is JSON, as against a table whose title is in brackets. */
export function isJson(text: string): boolean {
  const start = text.replace(/^\s*(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)\s*)*/, "");
  return /^\{(?![,;\t]| +\d)|^\[\s*([[\]{"'\d.+\-/]|null|$)/.test(start);
}

/** The items of a row, in the order of the first row's keys. */
function itemsOf(node: JsonNode, first: Container, line: number, index: number): JsonNode[] {
  const items = isScalar(node) ? [node] : node.items;
  if (items.length !== first.items.length || items.length === 0) {
    const other = index > 0 ? `, but row 1 has ${first.items.length}` : "";
    throw new BadInputError(`line ${line}: row ${index + 1} has ${items.length} entries${other}.`);
  }
  const keys = isScalar(node) ? undefined : node.keys;
  if (!first.keys || keys === first.keys) return items;
  const places = new Map(keys?.map((key, place) => [key, place]));
  return first.keys.map((name) => {
    const place = places.get(name);
    if (place !== undefined) return items[place];
    throw new BadInputError(`line ${line}: row ${index + 1} has no "${name}", as row 1 has.`);
  });
}

function rowsOf(table: Container, first: Container): Row[] {
  const rowAt = (index: number): Row => {
    const line = lineOf(table, index);
    const cells = itemsOf(table.items[index], first, line, index).map(textOf);
    return { line, cells: table.keys ? [table.keys[index], ...cells] : cells };
  };
  const list = new RowList(rowAt);
  for (const index of table.items.keys()) list.add(rowAt(index));
  return list.finish();
}

/** Reads a list or an object of numbers, or of rows that are lists or objects. Numbers keep their spelling. */
export function jsonGrid(text: string, wanted: ColumnChoice): Grid {
  const root = parseJson(text);
  const table = isScalar(root) ? undefined : unwrap(root);
  if (!table?.items.length) throw new BadInputError("it has no row of numbers.");
  const [first, second] = table.items
    .slice(0, 2)
    .map(
      (node): Container =>
        isScalar(node) ? { line: 1, keys: undefined, items: [node], lines: undefined } : node,
    );
  checkKeys(first);
  const rows = rowsOf(table, first);
  const width = first.items.length;
  let header = first.keys && (table.keys ? ["", ...first.keys] : first.keys);
  let sample = first.items;
  const isHeader = (): boolean =>
    sample.slice(1).every(isWord) || (sample.every(isString) && isNumericHeader(rows));
  if (!table.keys && !header && rows.length > 1 && width > 1 && isHeader()) {
    header = rows.shift()?.cells;
    sample = second.items;
  }

  const common = { usualMark: ".", notes: [] } as const;
  const arranged = (columns: readonly number[]): Pick<Grid, "header" | "rows"> => {
    for (const row of rows) pickColumns(row, columns);
    return { header: header && columns.map((column) => header[column]), rows };
  };
  if (wanted.length > 0) {
    const columns = findColumns(wanted, header, rows[0].cells.length);
    const label = table.keys ? [0] : labelColumn(rows, header, columns);
    return { ...common, ...arranged([...label, ...columns]), labelled: label.length > 0 };
  }
  if (table.keys) return { ...common, header, rows, labelled: true };

  // The members of an object have no order, so its label may stand anywhere.
  const column = first.keys ? Math.max(0, sample.findIndex(isWord)) : 0;
  const grid = column > 0 ? arranged([column, ...[...sample.keys()].toSpliced(column, 1)]) : { header, rows };
  const firsts = rows.map(({ cells }) => cells[0]);
  const named = width > 1 && isString(sample[column]) && !firsts.every(isNumber);
  const whole = width > 1 && firsts.every((cell) => /^\d+$/.test(cell));
  const open = whole && (header || width === 2) && findRepeat(firsts) < 0;
  return { ...common, ...grid, labelled: named || (open ? undefined : false) };
}
