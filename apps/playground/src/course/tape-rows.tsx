import type { ReactNode } from "react";
import type { Tape } from "./lesson.js";

export function Tapes({
  tapes,
  step: at,
}: {
  readonly tapes: readonly Tape[];
  readonly step: number;
}): ReactNode {
  return tapes.map(({ label, pieces, ahead, dense }) => (
    <div key={label} className={dense ? "tape dense" : "tape"}>
      <small>{label}</small>
      <div>
        {pieces.map(({ text, caption, step, until = step }, index) => {
          if (step > at && !ahead) return null;
          const tone = step > at ? "ahead" : at > 0 && at <= until ? "now" : "done";
          return (
            <span key={index} className={tone}>
              <b>{text}</b>
              {caption !== undefined && <small>{step <= at ? caption : "\u00a0"}</small>}
            </span>
          );
        })}
      </div>
    </div>
  ));
}
