import { Fragment, type ReactNode } from "react";
import { Table } from "../../../parts/table.js";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";
import type { Tone } from "./marks.js";

/** Symbols that a click damages or mends. `field` lists the damaged positions, from 1. */
interface Damageable {
  readonly field: string;
  readonly noun: string;
  readonly damaged: readonly number[];
}

export interface SymbolRow {
  readonly label: string;
  /** An empty text leaves a gap. */
  readonly cells: readonly string[];
  readonly tones?: readonly (Tone | undefined)[];
  readonly heading?: boolean;
  readonly note?: readonly [text: string, tone: Tone];
  readonly clicks?: Damageable;
}

export interface SymbolFrame {
  readonly rows: readonly SymbolRow[];
  readonly workings?: readonly (readonly [label: string, value: string])[];
  readonly table?: Omit<Parameters<typeof Table>[0], "codewords" | "pageSize">;
}

interface SymbolRows {
  /** One for each step. */
  readonly frames: readonly SymbolFrame[];
  readonly hint: string;
  /** Lines break only after a multiple of this many symbols. */
  readonly group?: number;
}

declare module "../../lesson.js" {
  interface Drawings {
    "symbol-rows": SymbolRows;
  }
}

const [LABEL, NOTE, GAP, LEAST_CELL, MOST_CELL] = [66, 54, 3, 25, 38];

function Cell({
  row,
  at,
  setField,
}: { row: SymbolRow; at: number } & Pick<DrawingProps<never>, "setField">): ReactNode {
  const { cells, tones, clicks, heading } = row;
  const className = `symbol ${tones?.[at] ?? (cells[at] && !clicks && !heading ? "faint" : "")}`;
  if (!clicks) return <span className={className}>{cells[at]}</span>;
  const { field, noun, damaged } = clicks;
  const isDamaged = damaged.includes(at);
  const toggled = isDamaged ? damaged.filter((other) => other !== at) : [...damaged, at];
  return (
    <button
      type="button"
      className={className}
      aria-label={`Damage ${noun} ${at + 1}, now ${cells[at]}`}
      aria-pressed={isDamaged}
      onClick={() => setField(field, toggled.map((position) => position + 1).join(" "))}
    >
      {cells[at]}
    </button>
  );
}

/** Words one above another, symbol under symbol. Where they are too long, all break at the same places. */
export default function SymbolLines({
  data: { frames, hint, group = 1 },
  step,
  setField,
}: DrawingProps<SymbolRows>): ReactNode {
  const [holder, width] = useWidth();
  const { rows, workings, table } = frames[step];
  const all = frames.flatMap((frame) => frame.rows);
  const length = Math.max(...all.map(({ cells }) => cells.length));
  const room = width - LABEL - (all.some(({ note }) => note) ? NOTE : 0);
  const groups = Math.ceil(length / group);
  const lines = Math.ceil(groups / Math.max(1, Math.floor(room / (LEAST_CELL + GAP) / group)));
  const perLine = group * Math.ceil(groups / lines);
  const cell = Math.min(MOST_CELL, Math.floor(room / perLine) - GAP);
  return (
    <div ref={holder} className="symbol-lines">
      {Array.from({ length: Math.ceil(length / perLine) }, (_, line) => line * perLine).map((start) => (
        <div
          key={start}
          className="symbol-block"
          style={{ gridTemplateColumns: `${LABEL}px repeat(${perLine}, ${cell}px) auto` }}
        >
          {rows.map((row) => (
            <div key={row.label} className={row.heading ? "symbol-row heading" : "symbol-row"}>
              <small>{row.label}</small>
              {row.cells.slice(start, start + perLine).map((_, index) => (
                <Cell key={index} row={row} at={start + index} setField={setField} />
              ))}
              {row.note && start + perLine >= length && <b className={row.note[1]}>{row.note[0]}</b>}
            </div>
          ))}
        </div>
      ))}
      {workings && (
        <dl className="workings">
          {workings.map(([label, value]) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      <p className="hint">{hint}</p>
      {table && <Table {...table} codewords />}
    </div>
  );
}
