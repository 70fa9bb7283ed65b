import { Plot } from "../parts/chart.js";
import type { Comparison, Measurement } from "../worker/compare.js";
import { placeLabels } from "./labels.js";

/** Of `.chart .names` in bench.css, in pixels. */
const [LETTER_WIDTH, LINE_HEIGHT] = [6.7, 14];
const LONGEST_NAME = 24;
/** A label further than this from its dot is joined to it by a line. */
const NEAR = 8;
/** Across more decades than this, only they have ticks. */
const MOST_DIVIDED = 4;

export const OURS = "var(--accent)";
export const OTHERS = "var(--rose)";

/** Names each dot where the name covers nothing else. */
function names(
  trials: readonly Measurement[],
  locate: (trial: Measurement) => [number, number],
  limits: readonly number[],
): Plot.RenderFunction {
  return (_index, scales, _values, { width, height, marginLeft, marginTop, marginBottom }, { document }) => {
    const element = (name: string, attributes: Record<string, string | number>): SVGElement => {
      const made = document.createElementNS("http://www.w3.org/2000/svg", name);
      for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
      return made;
    };
    const points = trials.map((trial) => {
      const [speed, size] = locate(trial);
      const text =
        trial.pipeline.length > LONGEST_NAME
          ? `${trial.pipeline.slice(0, LONGEST_NAME - 1)}…`
          : trial.pipeline;
      return {
        text,
        x: scales.x?.(speed),
        y: scales.y?.(size),
        width: LETTER_WIDTH * text.length + 4,
        height: LINE_HEIGHT,
      };
    });
    const frame = {
      left: marginLeft,
      top: marginTop,
      width: width - marginLeft,
      height: height - marginTop - marginBottom,
    };
    const rules = limits.map((limit) => ({ ...frame, top: scales.y?.(limit) - 1, height: 2 }));
    const group = element("g", { class: "names" });
    for (const [index, box] of placeLabels(points, frame, rules).entries()) {
      if (!box) continue;
      const { x, y, text } = points[index];
      const x2 = Math.max(box.left, Math.min(x, box.left + box.width));
      const y2 = Math.max(box.top, Math.min(y, box.top + box.height));
      if (Math.hypot(x2 - x, y2 - y) > NEAR) group.append(element("line", { x1: x, y1: y, x2, y2 }));
      const label = element("text", {
        x: box.left + box.width / 2,
        y: box.top + box.height / 2,
        dy: "0.32em",
      });
      group.appendChild(label).textContent = text;
    }
    return group;
  };
}

/** A logarithmic axis that is `margin` times wider than its values, with a tick at each step of each decade. */
function logAxis(values: readonly number[], margin: number, steps: readonly number[]): Plot.ScaleOptions {
  const [least, most] = [Math.min(...values) / margin, Math.max(...values) * margin];
  const first = Math.floor(Math.log10(least));
  const decades = Array.from(
    { length: Math.ceil(Math.log10(most)) - first },
    (_, index) => 10 ** (first + index),
  );
  const ticks = decades
    .flatMap((decade) => (decades.length > MOST_DIVIDED ? [decade] : steps.map((step) => step * decade)))
    .filter((tick) => tick >= least && tick <= most);
  return {
    type: "log",
    domain: [least, most],
    ticks,
    tickFormat: (tick) => String(Number(tick.toPrecision(1))),
  };
}

/** Each pipeline's size against its speed in one direction. */
export function plotOf(
  { size, entropy }: Comparison,
  trials: readonly Measurement[],
  direction: "encode" | "decode",
): Plot.PlotOptions {
  const y = (trial: Measurement): number => (8 * trial.size) / size;
  const speeds = trials.map((trial) => trial[direction]);
  const limits = entropy > 0 ? [entropy] : [];
  const heights = [...limits, ...trials.map(y)];
  return {
    height: 380,
    marginLeft: 36,
    x: {
      label: `${direction === "encode" ? "Compressing" : "Restoring"}, MB/s`,
      ...logAxis(speeds, 2, [1, 3]),
    },
    y: { label: "Bits per byte", ...logAxis(heights, 1.3, [1, 2, 3, 4, 6, 8]) },
    marks: [
      Plot.ruleY(limits, { stroke: "var(--amber)", strokeDasharray: "6 4", strokeWidth: 2 }),
      names(trials, (trial) => [trial[direction], y(trial)], limits),
      Plot.dot(trials, {
        x: direction,
        y,
        fill: ({ format }: Measurement) => (format === "blm" ? OURS : OTHERS),
        r: 5,
        title: "pipeline",
      }),
    ],
  };
}
