import type { ReactNode } from "react";
import type { DrawingProps } from "../lesson.js";

/** A number of the chain, with its digits and its codeword. Each digit of the word comes from a level, by its index. */
export interface Level {
  readonly value: string;
  readonly part: string;
  readonly word: readonly { digit: string; level: number }[];
}

declare module "../lesson.js" {
  interface Drawings {
    /** From the number itself down to 0. */
    levels: readonly Level[];
  }
}

/** The steps go down the chain of numbers, and then up again with their words. Each level keeps its colour. */
export default function Levels({ data, step }: DrawingProps<readonly Level[]>): ReactNode {
  const last = data.length - 1;
  const colour = (level: number): string => `level-${last - level}`;
  return (
    <>
      <ol className="levels">
        {data.map(({ value, part, word }, level) => {
          const built = 2 * last + 1 - level;
          return (
            <li key={level} className={step === level || step === built ? "now" : undefined}>
              <b>{step >= level && value}</b>
              <small>digits</small>
              <div className="cells part">
                {step > level &&
                  (part ? (
                    Array.from(part, (digit, index) => (
                      <span key={index} className={colour(level)}>
                        {digit}
                      </span>
                    ))
                  ) : (
                    <small>none</small>
                  ))}
              </div>
              <small>word</small>
              <div className="cells word">
                {step >= built &&
                  word.map(({ digit, level: owner }, index) => (
                    <span key={index} className={colour(owner)}>
                      {digit}
                    </span>
                  ))}
              </div>
            </li>
          );
        })}
      </ol>
      <p className="hint">A digit of a word has the colour of the level that it comes from.</p>
    </>
  );
}
