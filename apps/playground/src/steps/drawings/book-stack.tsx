import type { ReactNode } from "react";
import { Scroller } from "../../parts/card.js";
import { type Scene, soFar } from "../scene.js";

const STEPS = 14;
const DEPTH = 8;

/** The top of the stack before each of the latest steps. The letter that is taken goes on top of the next. */
export function BookStack({ scene }: { readonly scene: Scene }): ReactNode {
  const steps = soFar(scene, "rank").slice(-STEPS);
  return (
    <>
      <Scroller label="The book stack">
        <div className="stacks">
          {steps.map(({ symbol, rank, stack = [], position }, index) => (
            <div
              key={position ?? index}
              className={index === steps.length - 1 ? "cells books active" : "cells books"}
            >
              <b>{scene.letter(symbol)}</b>
              {stack.slice(0, DEPTH).map((book) => (
                <span key={book} className={book === symbol ? "marked" : undefined}>
                  {scene.letter(book)}
                </span>
              ))}
              <small>{stack.slice(0, DEPTH).includes(symbol) ? "" : "⋮"}</small>
              <b>{rank}</b>
            </div>
          ))}
        </div>
      </Scroller>
      <p className="hint">
        Above each stack is the letter to code, and below it the letter's depth, which is the output.
      </p>
    </>
  );
}
