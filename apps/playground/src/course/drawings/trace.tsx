import type { TraceEvent } from "@bitloom/core";
import type { ReactNode } from "react";
import { BookStack } from "../../steps/drawings/book-stack.js";
import { Contexts } from "../../steps/drawings/contexts.js";
import { Rotations } from "../../steps/drawings/rotations.js";
import type { DrawingProps } from "../lesson.js";

const DRAWINGS = { stack: BookStack, contexts: Contexts, rotations: Rotations };

interface Trace {
  readonly as: keyof typeof DRAWINGS;
  readonly input: readonly number[];
  readonly steps: readonly TraceEvent[];
  /** Events to draw at step 0 in their place, such as the rotations before they are sorted. */
  readonly opening?: readonly TraceEvent[];
  readonly letters: readonly string[];
  /** For each step of the lesson, the index of the last event that has happened, or -1. */
  readonly stops: readonly number[];
}

declare module "../lesson.js" {
  interface Drawings {
    trace: Trace;
  }
}

/** A stage's trace, as the Steps view draws it. */
export default function TraceDrawing({
  data: { as, input, steps, opening = steps, letters, stops },
  step,
}: DrawingProps<Trace>): ReactNode {
  const Draw = DRAWINGS[as];
  return (
    <Draw
      scene={{
        input,
        steps: step === 0 ? opening : steps,
        at: stops[step],
        letter: (symbol) => letters[symbol],
      }}
    />
  );
}
