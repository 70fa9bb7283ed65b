import type { ReactNode } from "react";
import { Scroller } from "../../parts/card.js";
import type { DrawingProps } from "../lesson.js";

interface Readings {
  readonly text: string;
  /** Each is the text cut into words, which appear at their steps. */
  readonly readings: readonly (readonly { word: string; step: number }[])[];
}

declare module "../lesson.js" {
  interface Drawings {
    readings: Readings;
  }
}

/** A string of digits, and under it the ways to read it, digit under digit. */
export default function ReadingsDrawing({
  data: { text, readings },
  step: at,
}: DrawingProps<Readings>): ReactNode {
  const digits = (word: string): ReactNode => Array.from(word, (digit, index) => <i key={index}>{digit}</i>);
  return (
    <Scroller label="The readings of a string">
      {[[{ word: text, step: 0 }], ...readings].map((words, row) => (
        <div key={row} className="reading">
          <small>{row === 0 ? "The string" : `Reading ${row}`}</small>
          <div>
            {words.map(
              ({ word, step }, index) =>
                step <= at && (
                  <span key={index} className={row === 0 ? undefined : step === at ? "now" : "done"}>
                    {digits(word)}
                  </span>
                ),
            )}
          </div>
        </div>
      ))}
    </Scroller>
  );
}
