import type { ReactNode } from "react";
import type { DrawingProps, Tape } from "../lesson.js";
import { Tapes } from "../tape-rows.js";

declare module "../lesson.js" {
  interface Drawings {
    tapes: readonly Tape[];
  }
}

export default function TapesDrawing({ data, step }: DrawingProps<readonly Tape[]>): ReactNode {
  return <Tapes tapes={data} step={step} />;
}
