import type { ReactNode } from "react";
import { formatNumber } from "../../../format.js";
import { Table } from "../../../parts/table.js";
import type { DrawingProps, Drawings } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import PlotDrawing from "../plot.js";
import "./channels.css";

/** A channel in use: `rows[x][y]` is P(y | x). */
export interface ChannelFrame {
  readonly input: readonly number[];
  readonly rows: readonly (readonly number[])[];
  readonly output: readonly number[];
  readonly table?: {
    readonly label: string;
    readonly head: readonly string[];
    readonly rows: readonly (readonly string[])[];
  };
}

interface Transitions {
  readonly sides: readonly [left: string, right: string];
  /** One for each step. */
  readonly frames: readonly ChannelFrame[];
  readonly plot?: Drawings["plot"];
}

declare module "../../lesson.js" {
  interface Drawings {
    transitions: Transitions;
  }
}

const [TOP, ROW, NODE, NUMBER, THICKEST, MOST_WIDTH] = [22, 40, 12, 44, 9, 640];

/** Inputs on the left and outputs on the right, each with a bar for its probability. */
export default function ChannelDiagram({
  data: { sides, frames, plot },
  step,
  setField,
}: DrawingProps<Transitions>): ReactNode {
  const [holder, room] = useWidth();
  const { input, rows, output, table } = frames[step];
  const width = Math.min(MOST_WIDTH, room);
  const longest = 0.3 * width - NUMBER - NODE;
  const height = ROW * Math.max(input.length, output.length, 3);
  const ends = [input, output].map((chances, side) => ({
    chances,
    x: width * (side ? 0.7 : 0.3),
    outward: side ? 1 : -1,
    y: (letter: number): number => TOP + (height * (letter + 0.5)) / chances.length,
  }));
  const [left, right] = ends;
  return (
    <div ref={holder}>
      <svg
        className="drawing centred"
        width={width}
        height={TOP + height}
        role="img"
        aria-label={`${sides[0]}: ${input.map((chance) => formatNumber(chance)).join(", ")}`}
      >
        {rows.map((row, from) =>
          row.map((chance, to) => (
            <line
              key={`${from} ${to}`}
              className="stroke done transition"
              x1={left.x}
              y1={left.y(from)}
              x2={right.x}
              y2={right.y(to)}
              strokeWidth={THICKEST * chance}
              strokeOpacity={0.6}
            />
          )),
        )}
        {ends.map(({ chances, x, outward, y }, side) => (
          <g key={side} className={side ? "leaving good" : "entering now"}>
            <text className="muted" x={x} y={8}>
              {sides[side]}
            </text>
            {chances.map((chance, letter) => (
              <g key={letter}>
                <rect
                  className="solid"
                  x={side ? x + NODE + 3 : x - NODE - 3 - longest * chance}
                  y={y(letter) - 7}
                  width={longest * chance}
                  height={14}
                  rx={2}
                />
                <text
                  className="tiny"
                  x={x + outward * (NODE + 2 + longest * chance + NUMBER / 2)}
                  y={y(letter)}
                >
                  {chance.toFixed(3)}
                </text>
                <circle className="piece" cx={x} cy={y(letter)} r={NODE} />
                <text x={x} y={y(letter)}>
                  {letter}
                </text>
              </g>
            ))}
          </g>
        ))}
      </svg>
      <p className="hint">
        A bar is a letter's probability. The thicker a line, the likelier that its left letter becomes its
        right one.
      </p>
      {table && <Table {...table} />}
      {plot && <PlotDrawing data={plot} step={step} setField={setField} />}
    </div>
  );
}
