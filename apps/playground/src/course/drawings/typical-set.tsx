import type { ReactNode } from "react";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";

/** The words with one number of ones: their share of the probability, and of all words. */
export interface WordClass {
  readonly probability: number;
  readonly words: number;
  readonly typical: boolean;
}

/** For each step, the classes of the words of one length, by their number of ones. */
type Classes = readonly (readonly WordClass[])[];

declare module "../lesson.js" {
  interface Drawings {
    "typical-set": Classes;
  }
}

const [SIDE, TITLE, HEIGHT, AXIS] = [12, 22, 105, 24];
const MARKS = [0, 0.25, 0.5, 0.75, 1];
const PANELS = [
  ["probability", "Where the probability is"],
  ["words", "Where the words are"],
] as const;

export default function TypicalSet({ data, step }: DrawingProps<Classes>): ReactNode {
  const [holder, width] = useWidth();
  const classes = data[step];
  const column = (width - 2 * SIDE) / classes.length;
  const panel = TITLE + HEIGHT + AXIS;
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={2 * panel}
        role="img"
        aria-label="The probability and the words, by their share of ones"
      >
        {PANELS.map(([key, title], place) => {
          const tallest = Math.max(...classes.map((kind) => kind[key]));
          return (
            <g key={key} className={key} transform={`translate(${SIDE} ${place * panel + TITLE})`}>
              <text className="start words" y={-10}>
                {title}
              </text>
              {classes.map(
                ({ typical }, ones) =>
                  typical && (
                    <rect key={ones} className="band" x={ones * column} width={column} height={HEIGHT} />
                  ),
              )}
              {classes.map((kind, ones) => (
                <rect
                  key={ones}
                  className={kind.typical ? "bar typical" : "bar"}
                  x={ones * column}
                  width={column > 5 ? column - 1 : column}
                  y={HEIGHT * (1 - kind[key] / tallest)}
                  height={(HEIGHT * kind[key]) / tallest}
                />
              ))}
              <line className="rule" x2={width - 2 * SIDE} y1={HEIGHT} y2={HEIGHT} />
              {MARKS.map((share) => (
                <text
                  key={share}
                  className="muted"
                  x={column * (share * (classes.length - 1) + 0.5)}
                  y={HEIGHT + 11}
                >
                  {share}
                </text>
              ))}
            </g>
          );
        })}
      </svg>
      <p className="hint">
        Words are sorted by their share of ones, and the typical ones are in the amber band. Each picture is
        scaled to its tallest bar.
      </p>
    </div>
  );
}
