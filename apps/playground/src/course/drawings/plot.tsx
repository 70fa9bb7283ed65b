import { type ReactNode, useMemo } from "react";
import { Chart, Plot } from "../../parts/chart.js";
import type { DrawingProps } from "../lesson.js";

interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** By default, that of all points at all steps, so that the axes stand still. */
  readonly domain?: readonly [number, number];
}

export interface Series {
  readonly name: string;
  readonly colour: "accent" | "amber" | "teal" | "rose" | "muted";
  /** A line unless this says otherwise. `dotted` is a line with a dot at each point. */
  readonly mark?: "dashed" | "dots" | "dotted";
  /** A point is shown from its `step`, by default 0, to the step `until`, by default the last. */
  readonly points: readonly { x: number; y: number; step?: number; until?: number }[];
}

interface Curves {
  /** What it shows, for those who cannot see it. */
  readonly label: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
}

declare module "../lesson.js" {
  interface Drawings {
    plot: Curves;
  }
}

/** Marks only the powers of ten, since a probability makes little sense as "100m". */
function asPowerOfTen(value: number): string {
  const [digits, exponent] = value.toExponential(0).split("e").map(Number);
  if (digits !== 1) return "";
  return exponent >= -2
    ? String(value)
    : `10⁻${String(-exponent).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])}`;
}

function scaleOf({ label, log, domain }: Axis, values: readonly number[]): Plot.ScaleOptions {
  const usable = values.filter((value) => Number.isFinite(value) && (!log || value > 0));
  const whole = !log && usable.every(Number.isInteger);
  return {
    label,
    type: log ? "log" : "linear",
    domain: domain ?? [Math.min(...usable), Math.max(...usable)],
    labelArrow: "none",
    ...(log && usable.some((value) => value < 1) && { tickFormat: asPowerOfTen }),
    ...(whole && { tickFormat: (value: number) => (Number.isInteger(value) ? String(value) : "") }),
  };
}

export function pointsAt({ points }: Series, at: number): Series["points"] {
  return points.filter(({ step = 0, until = at }) => step <= at && at <= until);
}

export default function PlotDrawing({ data, step }: DrawingProps<Curves>): ReactNode {
  const options = useMemo(() => {
    const all = data.series.flatMap(({ points }) => points);
    const marks = data.series.flatMap((series) => {
      const [points, colour, { mark }] = [pointsAt(series, step), `var(--${series.colour})`, series];
      const line = {
        x: "x",
        y: "y",
        stroke: colour,
        strokeWidth: 2,
        clip: true,
        strokeDasharray: mark === "dashed" ? "5 4" : undefined,
      };
      return [
        mark === "dots" ? undefined : Plot.line(points, line),
        mark === "dots" || mark === "dotted"
          ? Plot.dot(points, { x: "x", y: "y", fill: colour, r: 4 })
          : undefined,
      ];
    });
    return {
      x: scaleOf(
        data.x,
        all.map(({ x }) => x),
      ),
      y: scaleOf(
        data.y,
        all.map(({ y }) => y),
      ),
      marks,
    };
  }, [data, step]);
  return (
    <Chart
      label={data.label}
      options={options}
      legend={data.series.map(({ name, colour }) => [name, `var(--${colour})`])}
    />
  );
}
