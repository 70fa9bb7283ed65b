import stringWidth from "string-width";
import { printable } from "./failure.js";
import { print } from "./io/standard-output.js";

export type Cell = string | number;

const NUMERIC = /^[-+]?[\d.,]+(e[-+]?\d+)?%?$|^-?$/;

/** Lays rows out in columns with no borders. A column of numbers is aligned to the right. */
export function formatTable(head: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const lines = [head, ...rows].map((row) =>
    head.map((_, column) => printable(String(row[column] ?? "")).replaceAll("\n", " ")),
  );
  const padders = head.map((_, column) => {
    const width = lines.reduce((widest, line) => Math.max(widest, stringWidth(line[column])), 0);
    const numeric = lines.slice(1).every((line) => NUMERIC.test(line[column]));
    return (cell: string): string => {
      const padding = " ".repeat(width - stringWidth(cell));
      return numeric ? padding + cell : cell + padding;
    };
  });
  return lines
    .map((line) =>
      line
        .map((cell, column) => padders[column](cell))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** Prints a report on standard output: its data as JSON, or its text. */
export function printReport(json: boolean | undefined, data: unknown, text: () => string): void {
  print(`${json ? JSON.stringify(data, undefined, 2) : text()}\n`);
}
