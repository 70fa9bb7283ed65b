import type { ReactNode } from "react";
import { useWidth } from "../../course/use-width.js";

/** An interval, enlarged to the whole width. Places within it run from 0 to 1. */
export interface IntervalBar {
  readonly low: string;
  readonly high: string;
  readonly parts: readonly { name: string; from: number; to: number }[];
  /** The index of the part that becomes the next bar. */
  readonly chosen?: number;
  /** Where a codeword points. */
  readonly point?: number;
}

const [SHOWN, BAR, GAP, LABEL, LETTER] = [5, 28, 40, 20, 9];

/** The bars up to the one at `step`. Each is the marked part of the one above it. */
export function NestedIntervals({
  bars,
  step,
}: {
  readonly bars: readonly IntervalBar[];
  readonly step: number;
}): ReactNode {
  const [holder, width] = useWidth();
  const first = Math.max(0, step + 1 - SHOWN);
  const x = (place: number): number => 1 + (width - 2) * place;
  return (
    <div ref={holder}>
      <svg
        className="drawing intervals"
        width={width}
        height={LABEL + (BAR + GAP) * Math.min(SHOWN, bars.length) - GAP + 10}
        role="img"
        aria-label="The interval, shrinking with each letter"
      >
        {bars.slice(first, step + 1).map(({ low, high, parts, chosen, point }, row) => {
          const taken = first + row < step && chosen !== undefined ? parts[chosen] : undefined;
          return (
            <g
              key={first + row}
              className={first + row === step - 1 ? "interval latest" : "interval"}
              transform={`translate(0 ${LABEL + (BAR + GAP) * row})`}
            >
              {taken && (
                <polygon
                  className="zoom"
                  points={`${x(taken.from)},${BAR} ${x(taken.to)},${BAR} ${x(1)},${BAR + GAP} ${x(0)},${BAR + GAP}`}
                />
              )}
              <rect className="whole" x={x(0)} width={x(1) - x(0)} height={BAR} />
              {parts.map((part, index) => (
                <g key={index} className={part === taken ? "part share" : "part"}>
                  <rect x={x(part.from)} width={x(part.to) - x(part.from)} height={BAR} />
                  <text x={x((part.from + part.to) / 2)} y={BAR / 2}>
                    {x(part.to) - x(part.from) > LETTER * part.name.length && part.name}
                  </text>
                </g>
              ))}
              <text className="small start" x={x(0)} y={-9}>
                {low}
              </text>
              <text className="small end" x={x(1)} y={-9}>
                {high}
              </text>
              {point !== undefined && <path className="point" d={`M${x(point)} ${BAR - 8} l5 14 h-10 z`} />}
            </g>
          );
        })}
      </svg>
    </div>
  );
}
