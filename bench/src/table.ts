import Table from "cli-table3";

const NO_RULES =
  "top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left-mid mid mid-mid right-mid";

/** Prints a table in Markdown, ready for the docs. */
export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const table = new Table({
    chars: {
      ...Object.fromEntries(NO_RULES.split(" ").map((name) => [name, ""])),
      left: "|",
      middle: "|",
      right: "|",
    },
    style: { head: [], border: [] },
    colAligns: head.map((_, column) => (column === 0 ? "left" : "right")),
  });
  const rule = head.map((_, column) => (column === 0 ? "---" : "--:"));
  for (const row of [head, rule, ...rows]) table.push(head.map((_, column) => row[column] ?? ""));
  console.log(`\n${title}\n\n${table}`);
}

/** Three significant digits, without an exponent. */
export function figure(value: number): string {
  return value >= 100 ? value.toFixed(0) : value.toPrecision(3);
}
