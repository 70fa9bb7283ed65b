import type { ReactNode } from "react";
import { Card } from "../parts/card.js";
import { Chart, Plot } from "../parts/chart.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import type { RatePoint } from "../worker/quantizers.js";

const COLOURS = ["var(--accent)", "var(--rose)", "var(--teal)"];

export function DistortionCard(): ReactNode {
  const job = useJob("tryQuantizers", { seed: 1 });
  const { bound = [], points = [] } = job.result ?? {};
  const names = [...new Set(points.map(({ quantizer }) => quantizer))];
  const place = { x: "rate", y: ({ distortion }: RatePoint): number => -10 * Math.log10(distortion) };
  const options: Plot.PlotOptions = {
    x: { label: "Rate, bits a sample", domain: [0, 4.6] },
    y: { label: "Signal to noise, dB", domain: [0, 28] },
    marks: [
      Plot.line(bound, {
        ...place,
        stroke: "var(--amber)",
        strokeWidth: 2,
        strokeDasharray: "6 4",
        clip: true,
      }),
      ...names.map((name, index) =>
        Plot.line(
          points.filter(({ quantizer }) => quantizer === name),
          { ...place, stroke: COLOURS[index], strokeWidth: 1.25, marker: "circle" },
        ),
      ),
    ],
  };
  return (
    <Card title="Quantizers against the bound">
      <Chart
        label={`Real quantizers against the rate-distortion bound: ${points.length} points.`}
        options={options}
        legend={[
          ["the bound R(D)", "var(--amber)"],
          ...names.map((name, index): [string, string] => [name, COLOURS[index]]),
        ]}
      />
      <p className="hint">
        Each point is a real quantizer, run just now on Gaussian samples. None can rise above the bound.
      </p>
      <JobStatus job={job} />
    </Card>
  );
}
