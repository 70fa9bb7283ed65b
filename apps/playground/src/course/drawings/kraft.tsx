import type { ReactNode } from "react";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";

interface Kraft {
  readonly radix: number;
  /** In the order that they go in. One that does not fit has no word. */
  readonly pieces: readonly { length: number; word?: string; from: number; to: number; sum: string }[];
}

declare module "../lesson.js" {
  interface Drawings {
    kraft: Kraft;
  }
}

const [LEFT, ROW, LETTER, LEAST_CELL] = [26, 34, 8, 5];

/** A row of cells for each length, and under them the interval that the chosen cells fill. */
export default function KraftInterval({ data: { radix, pieces }, step }: DrawingProps<Kraft>): ReactNode {
  const [holder, width] = useWidth();
  const depth = pieces[pieces.length - 1].length;
  const scale = (width - LEFT - 6) / Math.max(1, pieces[pieces.length - 1].to);
  const floor = ROW * depth + 12;
  const placed = pieces.slice(0, step);
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={floor + ROW + 20}
        role="img"
        aria-label="The interval, filling with words"
      >
        {Array.from({ length: depth }, (_, row) => {
          const cells = scale / radix ** (row + 1) < LEAST_CELL ? 1 : radix ** (row + 1);
          return (
            <g key={row} transform={`translate(${LEFT} ${ROW * row})`}>
              <text className="muted" x={-LEFT / 2} y={ROW / 2}>
                {row + 1}
              </text>
              {Array.from({ length: cells }, (_, cell) => (
                <rect
                  key={cell}
                  className="box"
                  x={(scale * cell) / cells}
                  y={2}
                  width={scale / cells}
                  height={ROW - 4}
                />
              ))}
            </g>
          );
        })}
        <rect className="box" x={LEFT} y={floor} width={scale} height={ROW - 4} />
        {placed.map(({ length, word, from, to }, index) => {
          const [x, size, y] = [LEFT + scale * from, scale * (to - from), ROW * (length - 1) + 2];
          const tone = word ? (index === step - 1 ? "now" : "done") : "bad";
          return (
            <g key={index} className={tone}>
              <rect className="shadow" x={x} y={y} width={size} height={floor - y} />
              <rect className="piece" x={x} y={y} width={size} height={ROW - 4} />
              <rect className="piece" x={x} y={floor} width={size} height={ROW - 4} />
              {size > LETTER * length && (
                <text x={x + size / 2} y={y + ROW / 2 - 2}>
                  {word ?? "✗"}
                </text>
              )}
            </g>
          );
        })}
        {[0, 1].map((mark) => (
          <text key={mark} className="muted" x={LEFT + scale * mark} y={floor + ROW + 8}>
            {mark}
          </text>
        ))}
      </svg>
      <p className="hint">
        Row L has a cell for each word of length L. A chosen word shades every longer word that starts with
        it. The code so far: <code>{placed.flatMap(({ word }) => word ?? []).join(" ") || "no words"}</code>
      </p>
    </div>
  );
}
