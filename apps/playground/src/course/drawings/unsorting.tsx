import type { ReactNode } from "react";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";

interface Unsorting {
  /** The letters that were sent, and the same sorted, which appear at step 1. */
  readonly column: readonly string[];
  readonly sorted: readonly string[];
  /** The rows that the decoder visits. From step 2, each step goes from one to the next. */
  readonly walk: readonly number[];
}

declare module "../lesson.js" {
  interface Drawings {
    unsorting: Unsorting;
  }
}

const [TOP, ROW, LEFT, CELL, WIDEST] = [22, 25, 34, 42, 420];

/** The two columns that the decoder of the Burrows-Wheeler transform knows, and its way between them. */
export default function UnsortingDrawing({
  data: { column, sorted, walk },
  step,
}: DrawingProps<Unsorting>): ReactNode {
  const [holder, room] = useWidth();
  const right = Math.min(WIDEST, room) - CELL - 2;
  const y = (row: number): number => TOP + ROW * (row + 0.5);
  const moves = walk.slice(1, Math.max(1, step)).map((to, index) => ({ from: walk[index], to }));
  const latest = moves.at(-1);
  const cells = (letters: readonly string[], x: number, end: "from" | "to"): ReactNode =>
    letters.map((letter, row) => (
      <g
        key={row}
        className={`${end} ${latest?.[end] === row ? "now" : moves.some((move) => move[end] === row) ? "done" : ""}`}
        transform={`translate(${x} ${y(row)})`}
      >
        <rect className="piece" y={-ROW / 2 + 2} width={CELL} height={ROW - 4} rx={4} />
        <text x={CELL / 3}>{letter}</text>
        <text className="muted" x={CELL * 0.7} y={3}>
          {letters.slice(0, row + 1).filter((other) => other === letter).length}
        </text>
      </g>
    ));
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={right + CELL + 2}
        height={TOP + ROW * column.length}
        role="img"
        aria-label="The sorted column and the column that was sent, with the decoder's way"
      >
        <text className="muted" x={LEFT + CELL / 2} y={9}>
          sorted
        </text>
        <text className="muted" x={right + CELL / 2} y={9}>
          sent
        </text>
        {column.map((_, row) => (
          <text key={row} className="muted" x={LEFT / 2} y={y(row)}>
            {row === walk[0] ? `▸${row}` : row}
          </text>
        ))}
        {moves.map((move, index) => (
          <line
            key={index}
            className={move === latest ? "link now" : "link done"}
            x1={LEFT + CELL}
            y1={y(move.from)}
            x2={right}
            y2={y(move.to)}
          />
        ))}
        {latest && (
          <path
            className="pointer back now"
            d={`M${right} ${y(latest.to)} H${LEFT + CELL + 2} m6 -4 l-6 4 l6 4`}
          />
        )}
        {step > 0 && cells(sorted, LEFT, "from")}
        {cells(column, right, "to")}
      </svg>
      <p className="hint">
        The small numbers count each letter's occurrences, from the top. Equal letters keep their order in
        both columns.
      </p>
    </div>
  );
}
