import { formatCount } from "@bitloom/core";
import { type ReactNode, useState } from "react";
import { Scroller } from "./card.js";

const NUMERIC = /^[-+]?[\d.,]+(e[-+]?\d+)?%?$|^[–-]?$/;

/** Moves through `count` things, `size` at a time. Returns the first one shown, and the buttons if any are needed. */
export function usePages(count: number, size: number, noun: string): [start: number, pager: ReactNode] {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(count / size) - 1);
  const page = Math.min(wanted, last);
  const pager = last > 0 && (
    <div className="pager">
      <button
        type="button"
        disabled={page === 0}
        onClick={() => setPage(page - 1)}
        aria-label={`Earlier ${noun}`}
      >
        ‹
      </button>
      <input
        type="range"
        min={0}
        max={last}
        value={page}
        aria-label={`Page of ${noun}`}
        onChange={(event) => setPage(Number(event.target.value))}
      />
      <button
        type="button"
        disabled={page === last}
        onClick={() => setPage(page + 1)}
        aria-label={`Later ${noun}`}
      >
        ›
      </button>
      <span className="hint">
        {noun} {formatCount(page * size + 1)}–{formatCount(Math.min(count, (page + 1) * size))} of{" "}
        {formatCount(count)}
      </span>
    </div>
  );
  return [page * size, pager];
}

interface TableProps {
  readonly label: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The row to highlight. */
  readonly current?: number;
  readonly pageSize?: number;
  /** Whether digits are codewords, which line up on the left, and not numbers. */
  readonly codewords?: boolean;
}

/** A table that holds only one page of its rows. */
export function Table({ label, head, rows, current, codewords, pageSize = 40 }: TableProps): ReactNode {
  const [start, pager] = usePages(rows.length, pageSize, "rows");
  const shown = rows.slice(start, start + pageSize);
  const align = head.map((_, column) =>
    !codewords && shown.every((row) => NUMERIC.test(row[column] ?? "")) ? "number" : undefined,
  );
  return (
    <>
      <Scroller label={`${label}, a table`}>
        <table>
          <thead>
            <tr>
              {head.map((name, column) => (
                <th key={column} scope="col" className={align[column]}>
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((row, index) => (
              <tr key={start + index} className={start + index === current ? "current" : undefined}>
                {head.map((_, column) => (
                  <td key={column} className={align[column]}>
                    {row[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {pager}
    </>
  );
}
