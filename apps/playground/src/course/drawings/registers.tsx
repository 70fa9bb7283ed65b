import type { ReactNode } from "react";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";

interface Registers {
  /** The number that stands for 1. */
  readonly size: number;
  /** The interval at each step. */
  readonly rows: readonly { low: number; high: number; label: string }[];
}

declare module "../lesson.js" {
  interface Drawings {
    registers: Registers;
  }
}

const [SHOWN, SIDE, TOP, ROW, BAR] = [7, 14, 22, 44, 18];
const QUARTERS = [0, 1, 2, 3, 4];

/** The latest intervals of an arithmetic coder, all to the scale of its register. */
export default function RegistersDrawing({ data: { size, rows }, step }: DrawingProps<Registers>): ReactNode {
  const [holder, width] = useWidth();
  const x = (value: number): number => SIDE + ((width - 2 * SIDE) * value) / size;
  const shown = rows.slice(0, step + 1).slice(-SHOWN);
  const height = TOP + ROW * Math.min(SHOWN, rows.length);
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={height}
        role="img"
        aria-label="The interval in the register, step by step"
      >
        {QUARTERS.map((quarter) => (
          <g key={quarter} transform={`translate(${x((size * quarter) / 4)} 0)`}>
            <line className="guide" y1={TOP - 4} y2={height} />
            <text className="muted" y={8}>
              {(size * quarter) / 4}
            </text>
          </g>
        ))}
        {shown.map(({ low, high, label }, row) => (
          <g
            key={row}
            className={row === shown.length - 1 ? "now" : "done"}
            transform={`translate(0 ${TOP + ROW * row})`}
          >
            <text className="start halo" x={x(0) + 4} y={11}>
              [{low}, {high}) {label}
            </text>
            <rect className="piece" x={x(low)} y={ROW - BAR - 4} width={x(high) - x(low)} height={BAR} />
          </g>
        ))}
      </svg>
    </div>
  );
}
