import Table from "cli-table3";
import { printable } from "./failure.js";

export type Cell = string | number;

const BORDERS =
  "top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid";
const NUMERIC = /^[-+]?[\d.,]+(e[-+]?\d+)?%?$|^-?$/;

/** Lays rows out in columns with no borders. A column of numbers is aligned to the right. */
export function formatTable(head: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const table = new Table({
    head: [...head],
    chars: { ...Object.fromEntries(BORDERS.split(" ").map((name) => [name, ""])), middle: "  " },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
    colAligns: head.map((_, column) =>
      rows.every((row) => NUMERIC.test(String(row[column]))) ? "right" : "left",
    ),
  });
  for (const row of rows) table.push(row.map((cell) => printable(String(cell))));
  return table.toString().replace(/ +$/gm, "");
}

/** Prints a report on standard output: its data as JSON, or its text. */
export function printReport(json: boolean | undefined, data: unknown, text: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(data, undefined, 2) : text()}\n`);
}
