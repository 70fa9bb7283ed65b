import type { ReactNode } from "react";
import { useWidth } from "../../course/use-width.js";
import { ofKind, type Scene, soFar } from "../scene.js";

const [COLUMN, DEPTH] = [38, 16];

/** The stack before each of the latest steps, as many as fit, and after them the stack as it now is. */
export function BookStack({ scene }: { readonly scene: Scene }): ReactNode {
  const [holder, width] = useWidth();
  const all = ofKind(scene.steps, "rank");
  const done = soFar(scene, "rank").length;
  const shown = [...all.entries()].slice(0, done + 1).slice(-Math.max(2, Math.floor(width / COLUMN)));
  return (
    <>
      <div className="stacks" ref={holder}>
        {shown.map(([index, { symbol, rank, stack = [], word }]) => (
          <div key={index} className={index === done - 1 ? "cells books active" : "cells books"}>
            <b>{index < done ? scene.letter(symbol) : "\u00a0"}</b>
            <small>{index < done ? (word === "esc" ? "new" : rank) : "\u00a0"}</small>
            {stack.slice(0, DEPTH).map((book) => (
              <span key={book} className={book === symbol && index < done ? "marked" : undefined}>
                {scene.letter(book)}
              </span>
            ))}
          </div>
        ))}
      </div>
      <p className="hint">
        Over each stack are the letter to code and its depth from 0, which is the output. The letter then goes
        on top of the next stack.
        {all.some(({ rank, word }) => rank >= DEPTH && word !== "esc") &&
          ` Only the top ${DEPTH} letters are shown.`}
      </p>
    </>
  );
}
