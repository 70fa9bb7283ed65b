import type { ReactNode } from "react";
import { figure } from "../../lessons/wording.js";
import { Table } from "../../parts/table.js";
import type { DrawingProps } from "../lesson.js";

interface Spans {
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** Stretches of one line, in bits. One appears at each step. */
  readonly spans: readonly { name: string; from: number; size: number }[];
}

declare module "../lesson.js" {
  interface Drawings {
    spans: Spans;
  }
}

/** A joint distribution, and its entropies laid along one line, so that their sums can be seen. */
export default function SpansDrawing({ data: { head, rows, spans }, step }: DrawingProps<Spans>): ReactNode {
  const whole = Math.max(...spans.map(({ from, size }) => from + size)) || 1;
  return (
    <>
      <Table label="The joint distribution" head={head} rows={rows} />
      <ul className="spans">
        {spans.map(({ name, from, size }, index) => (
          <li key={name} className={index === step - 1 ? "now" : "done"}>
            <code>{name}</code>
            <span>
              {index < step && (
                <i style={{ marginLeft: `${(100 * from) / whole}%`, width: `${(100 * size) / whole}%` }} />
              )}
            </span>
            <b>{index < step && figure(size)}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
