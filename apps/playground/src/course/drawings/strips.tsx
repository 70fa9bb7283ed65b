import type { ReactNode } from "react";
import { LetterStrip, type Strip } from "../../steps/drawings/letter-strip.js";
import type { DrawingProps } from "../lesson.js";

interface Strips {
  /** One for each step. */
  readonly strips: readonly Strip[];
  readonly hint: string;
}

declare module "../lesson.js" {
  interface Drawings {
    strips: Strips;
  }
}

export default function StripsDrawing({ data: { strips, hint }, step }: DrawingProps<Strips>): ReactNode {
  return (
    <>
      <LetterStrip strip={strips[step]} />
      <p className="hint">{hint}</p>
    </>
  );
}
