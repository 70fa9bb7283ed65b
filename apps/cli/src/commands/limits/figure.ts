import { writeOutput } from "../../io/output.js";
import type { PlotOptions } from "../plot-option.js";

export type Point = readonly [x: number, y: number];

/** What `--plot` draws: a curve, or bars, with the points that were asked for. */
export interface Figure {
  readonly title: string;
  readonly x: string;
  readonly y: string;
  readonly points: readonly Point[];
  readonly marked?: readonly Point[];
  readonly style?: "bars" | "steps";
}

const COLOUR = "#4269d0";

/** Points of a function, evenly spaced from `low` to `high`. */
export function sweep(low: number, high: number, count: number, curve: (x: number) => number): Point[] {
  return Array.from({ length: count + 1 }, (_, index) => {
    const x = index === count ? high : low + ((high - low) * index) / count;
    return [x, curve(x)];
  });
}

/** Draws the figure, if one was asked for. */
export async function writePlot({ plot, force }: PlotOptions, figure: () => Figure): Promise<void> {
  if (plot === undefined) return;
  const { Plot, renderSvg } = await import("../../plot.js");
  const { title, x, y, points, marked = [], style } = figure();
  const finite = (list: readonly Point[]): Point[] => list.filter((point) => point.every(Number.isFinite));
  const svg = renderSvg({
    marginTop: 56,
    marginLeft: 60,
    marginBottom: 44,
    marginRight: 30,
    x: {
      label: x,
      tickFormat: style === "steps" ? "~s" : undefined,
      ticks: style === "bars" ? Math.min(10, points.length - 1) : undefined,
      inset: style === "bars" ? 30 : 0,
    },
    y: { label: y, grid: true, nice: true },
    marks: [
      Plot.ruleY([0]),
      style === "bars"
        ? Plot.ruleX(points, {
            x: "0",
            y: "1",
            stroke: COLOUR,
            strokeWidth: Math.max(1, Math.min(40, 400 / points.length)),
          })
        : Plot.line(finite(points), {
            stroke: COLOUR,
            strokeWidth: 2,
            curve: style === "steps" ? "step-after" : "linear",
          }),
      Plot.dot(finite(marked), { fill: "#ff725c", r: 4 }),
      Plot.text([title], { frameAnchor: "top", dy: -46, fontSize: 14, fontWeight: "bold" }),
    ],
  });
  await writeOutput(plot, [new TextEncoder().encode(svg)], { force });
}
