import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";
import { scaleBetween } from "./marks.js";

type Place = readonly [inPhase: number, quadrature: number];

interface Constellation {
  readonly points: readonly { readonly bits: string; readonly place: Place }[];
  /** The lines that are equally near to two points. */
  readonly borders: readonly (readonly [Place, Place])[];
  readonly symbols: readonly { readonly sent: number; readonly place: Place; readonly wrong: boolean }[];
  /** How many symbols each step shows. */
  readonly counts: readonly number[];
}

declare module "../../lesson.js" {
  interface Drawings {
    constellation: Constellation;
  }
}

const [REACH, MOST_SIDE, FEW] = [1.75, 460, 16];

export default function Plane({
  data: { points, borders, symbols, counts },
  step,
}: DrawingProps<Constellation>): ReactNode {
  const [holder, width] = useWidth();
  const side = Math.min(MOST_SIDE, width);
  const [x, y] = [scaleBetween([-REACH, REACH], [0, side]), scaleBetween([-REACH, REACH], [side, 0])];
  const shown = symbols.slice(0, counts[step]);
  const few = shown.length <= FEW;
  return (
    <div ref={holder}>
      <svg
        className="drawing centred"
        width={side}
        height={side}
        role="img"
        aria-label={`${points.length} points, and ${shown.length} noisy symbols`}
      >
        <rect className="box" width={side} height={side} />
        {borders.map(([from, to], index) => (
          <line
            key={index}
            className="stroke faint broken border"
            x1={x(from[0])}
            y1={y(from[1])}
            x2={x(to[0])}
            y2={y(to[1])}
          />
        ))}
        {shown.map(({ sent, place, wrong }, index) => (
          <g key={index} className={wrong ? "symbol bad" : "symbol done"}>
            {few && (
              <line
                className="stroke"
                x1={x(points[sent].place[0])}
                y1={y(points[sent].place[1])}
                x2={x(place[0])}
                y2={y(place[1])}
              />
            )}
            <circle
              className="solid"
              cx={x(place[0])}
              cy={y(place[1])}
              r={few ? 3.5 : wrong ? 2.2 : 1.6}
              opacity={few || wrong ? 1 : 0.5}
            />
          </g>
        ))}
        {points.map(({ bits, place }) => (
          <g key={bits} className="point now">
            <circle
              className="piece"
              cx={x(place[0])}
              cy={y(place[1])}
              r={points.length > FEW ? 3 : 4.5}
              strokeWidth={2}
            />
            {points.length <= FEW && (
              <text className="tiny haloed" x={x(place[0])} y={y(place[1]) - 14}>
                {bits}
              </text>
            )}
          </g>
        ))}
      </svg>
      <p className="hint">
        Rings are the points that can be sent, and dots are what arrived. A red dot has crossed a broken line,
        and is taken for another point.
      </p>
    </div>
  );
}
