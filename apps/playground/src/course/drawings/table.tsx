import type { ReactNode } from "react";
import { Scroller } from "../../parts/card.js";
import type { DrawingProps } from "../lesson.js";

interface Rows {
  readonly label: string;
  readonly head: readonly string[];
  /** A row appears at its `step`: by default the first at 1, the second at 2. Until then only its first cell shows. */
  readonly rows: readonly { cells: readonly string[]; step?: number; bar?: number }[];
}

declare module "../lesson.js" {
  interface Drawings {
    table: Rows;
  }
}

/** A table that fills as the steps go. A row's `bar` is drawn under its first cell, to the scale of the longest. */
export default function TableDrawing({
  data: { label, head, rows },
  step: at,
}: DrawingProps<Rows>): ReactNode {
  const longest = Math.max(...rows.map(({ bar = 0 }) => bar)) || 1;
  return (
    <Scroller label={label}>
      <table className={rows.some(({ bar }) => bar !== undefined) ? "filling with-bars" : "filling"}>
        <thead>
          <tr>
            {head.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells, step, bar }, index) => {
            const from = step ?? index + 1;
            return (
              <tr key={index} className={from === at && at > 0 ? "now" : undefined}>
                {cells.map((cell, column) => (
                  <td key={column}>
                    {(from <= at || column === 0) && cell}
                    {column === 0 && bar !== undefined && (
                      <i style={{ width: `${from <= at ? (100 * bar) / longest : 0}%` }} />
                    )}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
