import type { ReactNode } from "react";
import { figure } from "../../lessons/wording.js";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";

interface Areas {
  /** One rises at each step. `ideal` marks the height that the true probability would give. */
  readonly columns: readonly { name: string; probability: number; bits: number; ideal?: number }[];
  /** The mean heights, drawn at the step after the last column. */
  readonly levels: readonly { name: string; bits: number }[];
  readonly hint: string;
}

declare module "../lesson.js" {
  interface Drawings {
    areas: Areas;
  }
}

const [LEFT, TOP, HEIGHT, MOST_TICKS, LEAST_LABELLED] = [26, 24, 220, 8, 30];

/** A column for each letter, as wide as it is likely and as high as it is dear, so that the area is the mean cost. */
export default function AreasDrawing({
  data: { columns, levels, hint },
  step,
}: DrawingProps<Areas>): ReactNode {
  const [holder, width] = useWidth();
  const span = width - LEFT - 2;
  const highest = Math.max(
    1,
    Math.ceil(Math.max(...columns.flatMap(({ bits, ideal = 0 }) => [bits, ideal]))),
  );
  const y = (bits: number): number => TOP + HEIGHT * (1 - bits / highest);
  const stride = Math.ceil(highest / MOST_TICKS);
  const starts = columns.map((_, index) =>
    columns.slice(0, index).reduce((sum, { probability }) => sum + probability, 0),
  );
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={TOP + HEIGHT + 40}
        role="img"
        aria-label="The letters' costs, as areas"
      >
        <text className="muted start" y={7}>
          bits
        </text>
        {Array.from({ length: Math.floor(highest / stride) + 1 }, (_, tick) => (
          <g key={tick} transform={`translate(0 ${y(tick * stride)})`}>
            <line className="rule" x1={LEFT} x2={LEFT + span} />
            <text className="muted" x={LEFT / 2}>
              {tick * stride}
            </text>
          </g>
        ))}
        {columns.map(({ name, probability, bits, ideal }, index) => {
          const [x, size, risen] = [LEFT + span * starts[index], span * probability, index < step];
          return (
            <g key={name} className={index === step - 1 ? "now" : "done"}>
              <rect
                className="piece"
                x={x}
                width={size}
                y={y(risen ? bits : 0)}
                height={risen ? y(0) - y(bits) : 4}
              />
              {ideal !== undefined && (
                <line className="ideal" x1={x} x2={x + size} y1={y(ideal)} y2={y(ideal)} />
              )}
              <text x={x + size / 2} y={y(0) + 15}>
                {size > LEAST_LABELLED / 3 && name}
              </text>
              <text className="muted" x={x + size / 2} y={y(0) + 31}>
                {size > LEAST_LABELLED && figure(probability, 2)}
              </text>
            </g>
          );
        })}
        {step > columns.length &&
          levels.map(({ name, bits }, index) => (
            <g key={name} transform={`translate(${LEFT} ${y(bits)})`}>
              <line className="level" x2={span} />
              <text className="start halo" x={6} y={index === 0 ? -11 : 11}>
                {name} {figure(bits)}
              </text>
            </g>
          ))}
      </svg>
      <p className="hint">{hint}</p>
    </div>
  );
}
