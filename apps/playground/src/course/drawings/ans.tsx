import { formatCount } from "@bitloom/core";
import type { ReactNode } from "react";
import type { DrawingProps } from "../lesson.js";
import { useWidth } from "../use-width.js";

interface Ans {
  /** The slots that each letter owns, in order. */
  readonly owners: readonly { name: string; start: number; size: number }[];
  /** The stack at each step: the state, the bits moved out of it, and the slot that the step is about. */
  readonly frames: readonly { state: number; stored: number; slot?: number; name?: string }[];
}

declare module "../lesson.js" {
  interface Drawings {
    ans: Ans;
  }
}

/** The room that the largest state takes as text, and the label of the bits that have left. */
const [STATE_LABEL, STORED_LABEL] = [108, 52];
const [SHOWN, TOP, BAR, ROW, LEFT, LEAST_SLOT] = [9, 20, 28, 25, 20, 4];

/** The slots with the one that the state is in, and under them the stack's size in bits, step by step. */
export default function AnsDrawing({ data: { owners, frames }, step }: DrawingProps<Ans>): ReactNode {
  const [holder, width] = useWidth();
  const total = owners.reduce((sum, { size }) => sum + size, 0);
  const cell = (width - 2) / total;
  const bit = (width - LEFT - 1) / Math.max(...frames.map(({ state, stored }) => stored + Math.log2(state)));
  const end = ({ state, stored }: Ans["frames"][number]): number => bit * (stored + Math.log2(state));
  const { slot } = frames[step];
  const shown = frames.slice(0, step + 1).slice(-SHOWN);
  const floor = TOP + BAR + 58;
  return (
    <div ref={holder}>
      <svg
        className="drawing"
        width={width}
        height={floor + ROW * Math.min(SHOWN, frames.length)}
        role="img"
        aria-label="The slots, and the state after each letter"
      >
        <text className="muted start words" y={8}>
          the state modulo {total} is one of these slots
        </text>
        {Array.from({ length: cell < LEAST_SLOT ? 0 : total }, (_, index) => (
          <rect key={index} className="box" x={1 + cell * index} y={TOP} width={cell} height={BAR} />
        ))}
        {slot !== undefined && (
          <rect className="piece now slot" x={1 + cell * slot} y={TOP} width={cell} height={BAR} />
        )}
        {owners.map(({ name, start, size }) => (
          <g key={name} className="owner" transform={`translate(${1 + cell * start} ${TOP + BAR + 4})`}>
            <path d={`M2 0 v4 H${cell * size - 2} v-4`} />
            <text x={(cell * size) / 2} y={15}>
              {name}
            </text>
          </g>
        ))}
        <text className="muted start words" y={floor - 12}>
          each bar is as long as the stack has bits
        </text>
        {shown.map(({ state, stored, name }, row) => (
          <g
            key={row}
            className={row === shown.length - 1 ? "stack now" : "stack done"}
            transform={`translate(${LEFT} ${floor + ROW * row})`}
          >
            <text x={-LEFT / 2} y={ROW / 2 - 2}>
              {name}
            </text>
            {stored > 0 && <rect className="box" width={bit * stored} height={ROW - 4} />}
            {stored > 0 && end({ state, stored }) > STATE_LABEL + STORED_LABEL && (
              <text className="muted start" x={4} y={ROW / 2 - 2}>
                {stored} out
              </text>
            )}
            <rect className="piece" x={bit * stored} width={bit * Math.log2(state)} height={ROW - 4} />
            <text className="end state" x={Math.max(STATE_LABEL, end({ state, stored })) - 4} y={ROW / 2 - 2}>
              {formatCount(state)}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}
