import type { ReactNode } from "react";
import { useWidth } from "../../course/use-width.js";

export interface Cell {
  readonly text: string;
  /** `present` is being coded, and `source` is what it refers to. Those `ahead` are to come, or out of reach. */
  readonly role: "past" | "source" | "present" | "ahead";
  /** Whether a phrase starts here. */
  readonly cut?: boolean;
}

export interface Strip {
  readonly cells: readonly Cell[];
  /** An arrow between two cells, by their indexes. */
  readonly arc?: { readonly from: number; readonly to: number };
  readonly entries?: readonly { index: number; text: string; role?: "used" | "added" }[];
}

const [NARROWEST, WIDEST, HEIGHT, ABOVE] = [24, 38, 30, 26];

/** A text in rows of cells, with an arrow from one letter to another, and any dictionary. */
export function LetterStrip({ strip: { cells, arc, entries } }: { readonly strip: Strip }): ReactNode {
  const [holder, width] = useWidth();
  const size = Math.max(NARROWEST, Math.min(WIDEST, Math.floor((width - 4) / cells.length)));
  const columns = Math.max(1, Math.floor((width - 4) / size));
  const place = (index: number): [number, number] => [
    3 + size * (index % columns),
    ABOVE + (HEIGHT + ABOVE) * Math.floor(index / columns),
  ];
  const arrow = (from: number, to: number): string => {
    const [[x0, y0], [x1, y1]] = [from, to].map(place).map(([x, y]) => [x + size / 2 - 1, y]);
    // It leaves by the side that faces its target, and always arrives from above.
    const start =
      y0 < y1 ? `M${x0} ${y0 + HEIGHT} C${x0} ${y0 + HEIGHT + ABOVE}` : `M${x0} ${y0} C${x0} ${y0 - ABOVE}`;
    return `${start} ${x1} ${y1 - ABOVE} ${x1} ${y1 - 2} m-4 -6 l4 6 l4 -6`;
  };
  return (
    <>
      <div ref={holder}>
        <svg
          className="drawing strip"
          width={width}
          height={(HEIGHT + ABOVE) * Math.ceil(cells.length / columns) + 6}
          role="img"
          aria-label="The text, with the letters that this step is about"
        >
          {cells.map(({ text, role, cut }, index) => (
            <g key={index} className={role} transform={`translate(${place(index).join(" ")})`}>
              <rect width={size - 2} height={HEIGHT} rx={4} />
              <text x={size / 2 - 1} y={HEIGHT / 2}>
                {text}
              </text>
              {cut && <line className="cut" x1={-1} x2={-1} y1={-3} y2={HEIGHT + 4} />}
            </g>
          ))}
          {arc && <path className="arrow" d={arrow(arc.from, arc.to)} />}
        </svg>
      </div>
      {entries && (
        <ul className="dictionary" aria-label="The dictionary">
          {entries.map(({ index, text, role }, order) => (
            <li key={order} className={role}>
              <small>{index}</small> {text}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
