import { BadInputError, messageOf } from "@bitloom/core";
import { parse, type ValueNode } from "@humanwhocodes/momoa";
import type { Grid, Row } from "./grid.js";
import { isNumericHeader } from "./header.js";
import { isNumber } from "./numbers.js";

/** An item of a list, or a member of an object with its key. */
interface Child {
  readonly key?: string;
  readonly node: ValueNode;
}

const DATA_KEY =
  /^(matrix|channel|transitions?(_?matrix)?|distortions?|weights|probabilities|counts|data|rows|values)$/i;

const isScalar = ({ node }: Child): boolean => node.type !== "Array" && node.type !== "Object";

function childrenOf(node: ValueNode): Child[] {
  if (node.type === "Array") return node.elements.map(({ value }) => ({ node: value }));
  if (node.type !== "Object") return [];
  const seen = new Set<string>();
  return node.members.map(({ name, value }) => {
    const key = name.type === "String" ? name.value : name.name;
    if (seen.has(key)) throw new BadInputError(`line ${name.loc.start.line} repeats the key "${key}".`);
    seen.add(key);
    return { key, node: value };
  });
}

/** Steps into wrappers such as `{ "title": "...", "matrix": [...] }`. */
function unwrap(node: ValueNode): ValueNode {
  const children = childrenOf(node);
  const nested = children.filter((child) => !isScalar(child));
  if (node.type !== "Object" || nested.length === 0) return node;
  const named = nested.filter(({ key }) => DATA_KEY.test(key ?? ""));
  if (named.length === 1) return unwrap(named[0].node);
  const deep = nested.filter((child) => !childrenOf(child.node).every(isScalar));
  if (nested.length === 1 && (deep.length === 1 || children.length > 1)) return unwrap(nested[0].node);
  return deep.length === 1 ? unwrap(deep[0].node) : node;
}

function parseDocument(text: string): ValueNode {
  try {
    // The parser never returns from an open string whose last character is a backslash, so a space follows the text.
    return parse(`${text} `, { mode: "json5" }).body;
  } catch (cause) {
    const { line = 1 } = cause as { line?: number };
    const reason = messageOf(cause).replace(/\.? \(\d+:\d+\)$/, "");
    throw new BadInputError(`line ${line} is not valid JSON: ${reason}.`, { cause });
  }
}

/** Whether text is JSON, as against a table whose title is in brackets. */
export function isJson(text: string): boolean {
  const start = text.replace(/^(\s|\/\/.*|\/\*[\s\S]*?\*\/)+/, "");
  return /^\{(?![,;\t]| +\d)|^\[\s*([[\]{"'\d.+\-/]|null|$)/.test(start);
}

/** Reads a list or an object of numbers, or of rows that are lists or objects. Numbers keep their spelling. */
export function jsonGrid(text: string): Grid {
  const cellOf = ({ node }: Child): string =>
    node.type === "String" ? node.value : text.slice(node.loc.start.offset, node.loc.end.offset);
  const items = childrenOf(unwrap(parseDocument(text)));
  if (items.length === 0) throw new BadInputError("it has no row of numbers.");
  const parts = items.map((item) => (isScalar(item) ? [{ node: item.node }] : childrenOf(item.node)));
  let header = parts[0][0]?.key === undefined ? undefined : parts[0].map(({ key }) => key ?? "");

  const rows = items.map(({ key, node }, index): Row => {
    const { line } = node.loc.start;
    const row = parts[index];
    if (row.length !== parts[0].length || row.length === 0) {
      const first = index > 0 ? `, but row 1 has ${parts[0].length}` : "";
      throw new BadInputError(`line ${line}: row ${index + 1} has ${row.length} entries${first}.`);
    }
    const cells = (header ?? []).map((name) => {
      const member = row.find((child) => child.key === name);
      if (!member) throw new BadInputError(`line ${line}: row ${index + 1} has no "${name}", as row 1 has.`);
      return member;
    });
    const texts = (header ? cells : row).map(cellOf);
    return { line, cells: key === undefined ? texts : [key, ...texts] };
  });

  const common = { reading: "JSON", usualMark: ".", notes: [] } as const;
  if (items[0].key !== undefined)
    return { ...common, header: header && ["", ...header], rows, labelled: true };
  const isWord = ({ node }: Child): boolean => node.type === "String" && !isNumber(node.value);
  const isHeader = (): boolean =>
    parts[0].slice(1).every(isWord) ||
    (parts[0].every(({ node }) => node.type === "String") && isNumericHeader(rows));
  if (!header && rows.length > 1 && parts[0].length > 1 && isHeader()) {
    header = [...(rows.shift()?.cells ?? [])];
    parts.shift();
  }
  // The members of an object have no order, so its label may stand anywhere.
  const column = parts[0][0].key === undefined ? 0 : Math.max(0, parts[0].findIndex(isWord));
  const toFront = (cells: readonly string[]): string[] => [cells[column], ...cells.toSpliced(column, 1)];
  const moved = rows.map(({ line, cells }) => ({ line, cells: toFront(cells) }));
  const firsts = moved.map(({ cells }) => cells[0]);
  const named = parts[0].length > 1 && parts[0][column].node.type === "String" && !firsts.every(isNumber);
  const whole = parts[0].length > 1 && firsts.every((cell) => /^\d+$/.test(cell));
  const open = whole && new Set(firsts).size === firsts.length && (header || parts[0].length === 2);
  return {
    ...common,
    header: header && toFront(header),
    rows: moved,
    labelled: named || (open ? undefined : false),
  };
}
