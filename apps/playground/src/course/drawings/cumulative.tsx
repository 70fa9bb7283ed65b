import type { ReactNode } from "react";
import { figure } from "../../lessons/wording.js";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";
import TableDrawing from "./table.js";

/** A letter's stretch of the line from 0 to 1, and the point whose first bits are its word. One is taken at each step. */
type Stretches = readonly { name: string; from: number; probability: number; point: number; word: string }[];

declare module "../lesson.js" {
  interface Drawings {
    cumulative: Stretches;
  }
}

const [SIDE, TITLE, BAR, GAP, LETTER] = [4, 20, 30, 26, 8];

export default function Cumulative({ data, step, setField }: DrawingProps<Stretches>): ReactNode {
  const [holder, width] = useWidth();
  const span = width - 2 * SIDE;
  const floor = TITLE + BAR + GAP;
  const rows = data.map(({ name, probability, point, word }) => ({
    cells: [name, figure(probability), figure(point, 4), word],
  }));
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={floor + BAR + TITLE}
        role="img"
        aria-label="The letters' stretches, over the pieces that their words own"
      >
        <text className="muted start words" y={8}>
          the letters' stretches of the line from 0 to 1
        </text>
        <text className="muted start words" y={floor + BAR + 12}>
          the pieces that their words own
        </text>
        <rect className="box" x={SIDE} y={floor} width={span} height={BAR} />
        {data.map(({ name, from, probability, point, word }, index) => {
          const size = span * 2 ** -word.length;
          const start = SIDE + size * Number.parseInt(word, 2);
          return (
            <g key={name} className={index < step ? (index === step - 1 ? "now" : "done") : undefined}>
              <rect
                className="piece"
                x={SIDE + span * from}
                y={TITLE}
                width={span * probability}
                height={BAR}
              />
              <text x={SIDE + span * (from + probability / 2)} y={TITLE + BAR / 2}>
                {span * probability > LETTER && name}
              </text>
              {index < step && (
                <>
                  <rect className="piece owned" x={start} y={floor} width={size} height={BAR} />
                  <text x={start + size / 2} y={floor + BAR / 2}>
                    {size > LETTER * word.length && word}
                  </text>
                  <path
                    className="pointer"
                    d={`M${SIDE + span * point} ${TITLE + BAR} V${floor} m-4 -6 l4 6 l4 -6`}
                  />
                </>
              )}
            </g>
          );
        })}
      </svg>
      <TableDrawing
        data={{ label: "The code", head: ["letter", "probability", "point", "word"], rows }}
        step={step}
        setField={setField}
      />
    </div>
  );
}
