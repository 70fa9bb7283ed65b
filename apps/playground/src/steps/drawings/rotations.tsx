import type { ReactNode } from "react";
import { useWidth } from "../../course/use-width.js";
import { ofKind, type Scene, soFar } from "../scene.js";

const ROWS = 16;
/** The width of a cell, and of the labels on both sides of a row. */
const [CELL, LABELS] = [22, 76];

/** The sorted rotations around the present row, with the column that is the output. */
export function Rotations({ scene }: { readonly scene: Scene }): ReactNode {
  const { input, letter } = scene;
  const [holder, width] = useWidth();
  const columns = 2 * Math.max(2, Math.floor((width - LABELS) / CELL / 2)) + 1;
  const middle = (columns - 1) / 2;
  const rows = ofKind(scene.steps, "rotation");
  const done = soFar(scene, "rotation");
  const first = Math.max(0, Math.min(rows.length - ROWS, done.length - ROWS / 2));
  const symbolAt = (position: number): number => input[position % input.length];
  // One form of the transform takes the last column, and the other, sorted by what precedes, the first.
  const takesLast = rows.every(
    ({ position = 0, symbol }) => symbolAt(position + input.length - 1) === symbol,
  );
  const offsets =
    input.length <= columns
      ? [...input.keys()]
      : Array.from({ length: columns }, (_, column) =>
          column < middle ? column : input.length - columns + column,
        );
  return (
    <>
      <div className="rotations" ref={holder}>
        {rows.slice(first, first + ROWS).map(({ row, position = 0, original }, index) => (
          <div key={row} className={`cells rotation ${first + index === done.length - 1 ? "active" : ""}`}>
            <small>{row}</small>
            {offsets.map((offset, column) => {
              const isOutput = offset === (takesLast ? input.length - 1 : 0) && first + index < done.length;
              const elided = input.length > columns && column === middle;
              return (
                <span key={offset} className={isOutput ? "marked" : undefined}>
                  {elided ? "…" : letter(symbolAt(position + offset))}
                </span>
              );
            })}
            <small>{original && "← text"}</small>
          </div>
        ))}
      </div>
      <div className="cells column">
        <small>output</small>
        {done.slice(-64).map(({ row, symbol }) => (
          <span key={row} className="marked">
            {letter(symbol)}
          </span>
        ))}
      </div>
    </>
  );
}
