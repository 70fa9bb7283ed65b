import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import "./channels.css";

interface WordTiles {
  /** Every word of a space, with the step at which it is taken or ruled out. */
  readonly words: readonly { readonly word: string; readonly taken: boolean; readonly step: number }[];
}

declare module "../../lesson.js" {
  interface Drawings {
    "word-tiles": WordTiles;
  }
}

export default function Tiles({ data: { words }, step }: DrawingProps<WordTiles>): ReactNode {
  return (
    <>
      <ul className="word-tiles" aria-label="All the words">
        {words.map(({ word, taken, step: decided }) => {
          const tone = taken ? "done" : decided === step ? "now" : "faint";
          return (
            <li key={word} className={decided <= step ? tone : undefined}>
              {word}
            </li>
          );
        })}
      </ul>
      <p className="hint">
        Filled words are in the code. Crossed ones are too near to one that is; amber ones, to the latest.
      </p>
    </>
  );
}
