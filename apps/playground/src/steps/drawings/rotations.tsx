import type { ReactNode } from "react";
import { Scroller } from "../../parts/card.js";
import { ofKind, type Scene, soFar } from "../scene.js";

const ROWS = 14;
const COLUMNS = 22;

/** The sorted rotations around the present row, with the column that is the output. */
export function Rotations({ scene }: { readonly scene: Scene }): ReactNode {
  const { input, letter } = scene;
  const rows = ofKind(scene.steps, "rotation");
  const done = soFar(scene, "rotation");
  const first = Math.max(0, Math.min(rows.length - ROWS, done.length - ROWS / 2));
  const symbolAt = (position: number): number => input[position % input.length];
  // One form of the transform takes the last column, and the other, sorted by what precedes, the first.
  const takesLast = rows.every(
    ({ position = 0, symbol }) => symbolAt(position + input.length - 1) === symbol,
  );
  const offsets =
    input.length <= COLUMNS
      ? [...input.keys()]
      : Array.from({ length: COLUMNS }, (_, column) =>
          column < COLUMNS / 2 ? column : input.length - COLUMNS + column,
        );
  return (
    <>
      <Scroller label="The sorted rotations">
        {rows.slice(first, first + ROWS).map(({ row, position = 0, original }, index) => (
          <div key={row} className={`cells rotation ${first + index === done.length - 1 ? "active" : ""}`}>
            <small>{row}</small>
            {offsets.map((offset, column) => {
              const isOutput = offset === (takesLast ? input.length - 1 : 0) && first + index < done.length;
              const elided = input.length > COLUMNS && column === COLUMNS / 2;
              return (
                <span key={offset} className={isOutput ? "marked" : undefined}>
                  {elided ? "…" : letter(symbolAt(position + offset))}
                </span>
              );
            })}
            <small>{original && "the text"}</small>
          </div>
        ))}
      </Scroller>
      <div className="cells">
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
