import type { ReactNode } from "react";
import { formatNumber } from "../../../format.js";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "../channels/channels.css";
import { scaleBetween } from "../channels/marks.js";

interface DensityCells {
  readonly range: readonly [low: number, high: number];
  /** A density as a line through these points, or with `samples` a stem at each. */
  readonly points: readonly (readonly [value: number, height: number])[];
  readonly samples: boolean;
  /** One for each step. */
  readonly frames: readonly { readonly thresholds: readonly number[]; readonly levels: readonly number[] }[];
  readonly hint: string;
}

declare module "../../lesson.js" {
  interface Drawings {
    "density-cells": DensityCells;
  }
}

const [MARGIN, TOP, FLOOR, HISTORY] = [22, 10, 190, 110];

/** A source cut into cells. Under it, each level leaves a trail as the steps go on. */
export default function Cells({
  data: { range, points, samples, frames, hint },
  step,
}: DrawingProps<DensityCells>): ReactNode {
  const [holder, width] = useWidth();
  const [low, high] = range;
  const x = scaleBetween(range, [MARGIN, width - MARGIN]);
  const y = scaleBetween([0, Math.max(...points.map(([, height]) => height))], [FLOOR, TOP + 8]);
  const { thresholds, levels } = frames[step];
  const within = (value: number): boolean => value >= low && value <= high;
  const edges = [low, ...thresholds.filter(within), high];
  const first = thresholds.filter((value) => value < low).length;
  const hasTrails = levels.length > 0;
  const depth = scaleBetween([0, frames.length - 1], [FLOOR + 34, FLOOR + 34 + HISTORY]);
  const trail = frames
    .slice(0, step + 1)
    .flatMap((frame, at) => (frame.levels.length === levels.length ? [{ at, levels: frame.levels }] : []));
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={FLOOR + (hasTrails ? 44 + HISTORY : 28)}
        role="img"
        aria-label={`A source cut into ${thresholds.length + 1} cells`}
      >
        {edges.slice(1).map((edge, cell) => (
          <rect
            key={cell}
            className={(first + cell) % 2 ? "wash done" : "wash"}
            x={x(edges[cell])}
            y={TOP}
            width={x(edge) - x(edges[cell])}
            height={FLOOR - TOP}
          />
        ))}
        {thresholds.filter(within).map((value, index) => (
          <line
            key={index}
            className="stroke done threshold"
            x1={x(value)}
            x2={x(value)}
            y1={TOP}
            y2={FLOOR}
            strokeWidth={edges.length > 40 ? 0.3 : 1}
          />
        ))}
        <path
          className="stroke good source"
          strokeWidth={2}
          d={points
            .map(([value, height], index) =>
              samples ? `M${x(value)} ${FLOOR}V${y(height)}` : `${index ? "L" : "M"}${x(value)} ${y(height)}`,
            )
            .join("")}
        />
        <line className="stroke faint axis" x1={x(low)} x2={x(high)} y1={FLOOR} y2={FLOOR} />
        {[low, (low + high) / 2, high].map((mark, index) => (
          <text key={index} className="muted" x={x(mark)} y={FLOOR + 17}>
            {formatNumber(Number(mark.toPrecision(3)))}
          </text>
        ))}
        {levels.map((level, index) => (
          <g key={index} className="now">
            <polyline
              className="stroke trail"
              strokeWidth={1.5}
              points={trail.map((frame) => `${x(frame.levels[index])},${depth(frame.at)}`).join(" ")}
            />
            <circle className="solid" cx={x(level)} cy={depth(step)} r={2.5} />
            <circle className="solid level" cx={x(level)} cy={FLOOR} r={5} />
          </g>
        ))}
      </svg>
      <p className="hint">{hint}</p>
    </div>
  );
}
