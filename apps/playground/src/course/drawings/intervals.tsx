import type { ReactNode } from "react";
import { type IntervalBar, NestedIntervals } from "../../steps/drawings/nested-intervals.js";
import type { DrawingProps } from "../lesson.js";

interface Bars {
  /** The first is there at step 0, and each step adds one. A further step shows `point` in the last. */
  readonly bars: readonly IntervalBar[];
  readonly point?: number;
  readonly hint: string;
}

declare module "../lesson.js" {
  interface Drawings {
    intervals: Bars;
  }
}

export default function IntervalsDrawing({
  data: { bars, point, hint },
  step,
}: DrawingProps<Bars>): ReactNode {
  const last = bars.length - 1;
  return (
    <>
      <NestedIntervals
        bars={step > last ? bars.with(last, { ...bars[last], point }) : bars}
        step={Math.min(step, last)}
      />
      <p className="hint">{hint}</p>
    </>
  );
}
