import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";
import { scaleBetween } from "./marks.js";

interface Polarization {
  /** For each step, the capacities of its channels. Those at 2i and 2i + 1 come from channel i of the step before. */
  readonly levels: readonly (readonly number[])[];
  /** A channel counts as nearly useless or nearly perfect within this of 0 or 1. */
  readonly margin: number;
}

declare module "../../lesson.js" {
  interface Drawings {
    polarization: Polarization;
  }
}

const [LEFT, TOP, BOTTOM, GAP] = [30, 26, 306, 22];

/** The channels as a tree, each at the height of its capacity, and beside it those of this step in order. */
export default function Tree({ data: { levels, margin }, step }: DrawingProps<Polarization>): ReactNode {
  const [holder, width] = useWidth();
  const split = 0.68 * width;
  const x = scaleBetween([0, levels.length - 1], [LEFT, split - GAP]);
  const y = scaleBetween([0, 1], [BOTTOM, TOP]);
  const capacities = levels[step];
  const bar = (width - split) / capacities.length;
  const toneOf = (capacity: number): string =>
    capacity >= 1 - margin ? "good" : capacity <= margin ? "bad" : "done";
  const outline = capacities
    .toSorted((left, right) => left - right)
    .map((capacity, rank) => `V${y(capacity)}H${split + bar * (rank + 1)}`);
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={BOTTOM + 38}
        role="img"
        aria-label={`The capacities of ${capacities.length} channels`}
      >
        <text className="muted from-left" x={0} y={8}>
          capacity
        </text>
        {[0, 0.5, 1].map((mark) => (
          <g key={mark} className="mark faint">
            <line className="stroke" x1={LEFT} x2={width} y1={y(mark)} y2={y(mark)} />
            <text className="muted from-right" x={LEFT - 8} y={y(mark)}>
              {mark}
            </text>
          </g>
        ))}
        {levels.map((level, depth) => (
          <g key={depth} className="done">
            <text className="muted" x={x(depth)} y={BOTTOM + 14}>
              {depth}
            </text>
            {depth > 0 && depth <= step && (
              <path
                className="stroke branches"
                strokeWidth={Math.max(0.35, 2 - 0.22 * depth)}
                d={level
                  .map(
                    (capacity, index) =>
                      `M${x(depth - 1)} ${y(levels[depth - 1][index >> 1])}L${x(depth)} ${y(capacity)}`,
                  )
                  .join("")}
              />
            )}
          </g>
        ))}
        {capacities.map((capacity, index) => (
          <circle
            key={index}
            className={`solid ${toneOf(capacity)}`}
            cx={x(step)}
            cy={y(capacity)}
            r={Math.max(1.6, 5 - 0.4 * step)}
          />
        ))}
        <path className="piece done profile" d={`M${split} ${BOTTOM}${outline.join("")}V${BOTTOM}Z`} />
        <text className="muted" x={(LEFT + split - GAP) / 2} y={BOTTOM + 30}>
          splits
        </text>
        <text className="muted" x={(split + width) / 2} y={BOTTOM + 14}>
          in order
        </text>
      </svg>
      <p className="hint">
        Each channel splits into a worse and a better one. Green ones are nearly perfect, and red ones nearly
        useless. On the right they stand side by side: the shaded area never changes.
      </p>
    </div>
  );
}
