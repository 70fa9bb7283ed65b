import type { Grid } from "./grid.js";
import { type DecimalMark, meanings } from "./numbers.js";
import { unfold } from "./rows.js";

const COUNT_HEADING =
  /^(n|#|counts?|occurrences|hits|total|tally|population|anzahl|количество)$|[\s_]counts?$|^(count|num(ber)?)[\s_]/i;

/** What the cells of a table show of its decimal mark. */
interface Evidence {
  readonly needed: Set<DecimalMark>;
  /** The cells such as `12,500`, which are a number with either mark. */
  readonly open: { cell: string; column: number }[];
  /** Whether a whole number other than 0 is written with no mark at all. */
  bare: boolean;
}

function gather({ rows }: Grid, skip: number): Evidence {
  const evidence: Evidence = { needed: new Set(), open: [], bare: false };
  const { needed, open } = evidence;
  const kinds = new Set<string>();
  const { height, rowAt } = unfold(rows);
  for (let row = 0; row < height; row++) {
    const { cells } = rowAt(row);
    for (let column = skip; column < cells.length; column++) {
      const cell = cells[column];
      const hasComma = cell.includes(",");
      // A whole percentage or mantissa counts for the point.
      const hasPoint = cell.includes(".") || (!hasComma && /[%e]/i.test(cell));
      if (!hasPoint && !hasComma) evidence.bare ||= Number(cell) !== 0;
      // Once one mark is needed, only a cell with the other can tell more.
      else if (
        needed.size === 0 ||
        (needed.has(".")
          ? hasComma || cell.indexOf(".") !== cell.lastIndexOf(".")
          : hasPoint || cell.indexOf(",") !== cell.lastIndexOf(","))
      ) {
        const [point, comma] = meanings(cell);
        if (!point !== !comma) needed.add(point ? "." : ",");
        else if (point && kinds.size < kinds.add(`${column}${hasComma}${cell.endsWith("0")}`).size)
          open.push({ cell, column });
        if (needed.size === 2) return evidence;
      }
    }
  }
  return evidence;
}

/**
 * The mark that some cells need, if none needs the other, with any note on it. Where no cell tells, `12,500` is a
 * whole number if it is a count, if commas part the cells, if `980` stands beside it with no such zeros, or if all
 * the weights are written so and their ratios are the same either way.
 */
export function findDecimalMark(
  grid: Grid,
  skip: number,
  isWeights?: boolean,
): [DecimalMark, notes: string[]] {
  if (grid.settled) return [grid.usualMark, []];
  const { needed, open, bare } = gather(grid, skip);
  if (needed.size > 0) return [needed.size === 1 ? [...needed][0] : undefined, []];
  const commas = open.filter(({ cell }) => cell.includes(",")).length;
  if (open.length === 0 || (commas === 0 && grid.usualMark)) return [grid.usualMark, []];
  const grouped =
    (commas === 0 || commas === open.length) &&
    (open.every(({ column }) => COUNT_HEADING.test(grid.header?.[column] ?? "")) ||
      grid.delimiter === "," ||
      (bare ? commas > 0 && grid.usualMark && open.some(({ cell }) => cell.endsWith("0")) : isWeights));
  if (!grouped) return [undefined, []];
  const [{ cell }] = open;
  return [
    commas > 0 ? "." : ",",
    [`"${cell}" and its like were read as whole numbers: ${cell.replace(/[.,]/g, "")}.`],
  ];
}
