import type { ReactNode } from "react";
import { formatNumber } from "../../../format.js";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";
import { scaleBetween } from "./marks.js";

export interface Vessel {
  /** With "power" the water stands on the columns. With "error" it fills them from inside. */
  readonly water: "power" | "error";
  readonly columns: readonly number[];
  /** For each step, the water's level, its depth at each column, and the bits of each. */
  readonly frames: readonly {
    readonly level: number;
    readonly depths: readonly number[];
    readonly bits: readonly number[];
  }[];
  /** Whether the columns are bands of a spectrum, from the frequency 0 to π. */
  readonly spectrum: boolean;
}

declare module "../../lesson.js" {
  interface Drawings {
    vessel: Vessel;
  }
}

const [LEFT, TOP, FLOOR, LABELLED] = [44, 12, 262, 34];
/** A peak of a spectrum is cut off at this many times the highest level, so that the water can be seen. */
const HEADROOM = 2.5;
const HINTS = {
  power: "Grey is noise, and blue is the signal's power. The broken line is the water's level.",
  error:
    "A column is a variance. Its blue part is given up as error, and bits are spent on the grey part above the broken line.",
};

export default function Water({
  data: { water, columns, frames, spectrum },
  step,
}: DrawingProps<Vessel>): ReactNode {
  const [holder, width] = useWidth();
  const { level, depths, bits } = frames[step];
  const highest = Math.max(...frames.map((frame) => frame.level));
  const top = Math.max(
    1.1 * highest,
    Math.min(Math.max(...columns), spectrum ? HEADROOM * highest : Infinity),
  );
  const scale = scaleBetween([0, top], [FLOOR, TOP]);
  const y = (height: number): number => scale(Math.min(top, height));
  const size = (width - LEFT) / columns.length;
  const gap = spectrum ? 0 : 2;
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={FLOOR + 26}
        role="img"
        aria-label={`The water stands at ${formatNumber(level)}`}
      >
        {columns.map((height, index) => {
          const base = water === "power" ? height : 0;
          const x = LEFT + size * index;
          return (
            <g key={index} className="column">
              <rect
                className="ground"
                x={x + gap}
                y={y(height)}
                width={size - 2 * gap}
                height={FLOOR - y(height)}
              />
              <rect
                className="water"
                x={x + gap}
                y={y(base + depths[index])}
                width={size - 2 * gap}
                height={y(base) - y(base + depths[index])}
              />
              {!spectrum && size >= LABELLED && (
                <text className="tiny" x={x + size / 2} y={FLOOR + 14}>
                  {formatNumber(bits[index], 2)}
                </text>
              )}
            </g>
          );
        })}
        <line
          className="stroke broken done level"
          x1={LEFT}
          x2={width}
          y1={y(level)}
          y2={y(level)}
          strokeWidth={1.5}
        />
        <text className="tiny from-right" x={LEFT - 4} y={Math.min(FLOOR - 2, y(level))}>
          {formatNumber(level, level < 10 ? 2 : 0)}
        </text>
        {spectrum ? (
          ["0", "frequency", "π"].map((mark, index) => (
            <text
              key={mark}
              className="muted"
              x={LEFT + 4 + (index * (width - LEFT - 10)) / 2}
              y={FLOOR + 14}
            >
              {mark}
            </text>
          ))
        ) : (
          <text className="muted from-right" x={LEFT - 4} y={FLOOR + 14}>
            {size >= LABELLED && "bits"}
          </text>
        )}
      </svg>
      <p className="hint">
        {HINTS[water]} {Math.max(...columns) > top && "The peak runs off the top."}
      </p>
    </div>
  );
}
