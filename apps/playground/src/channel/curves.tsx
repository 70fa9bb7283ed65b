import { type ReactNode, useMemo } from "react";
import { formatNumber } from "../format.js";
import { Card } from "../parts/card.js";
import { Chart, Plot } from "../parts/chart.js";
import { Choice } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { ChannelChoice } from "../worker/channel.js";

/** The range of a channel's noise. Probabilities are spaced by their logarithms. */
export interface NoiseScale {
  readonly least: number;
  readonly most: number;
  readonly initial: number;
  /** The level at a share of the way from `least` to `most`, and back. */
  levelAt(share: number): number;
  shareOf(level: number): number;
}

const DECIBELS: NoiseScale = {
  least: -2,
  most: 10,
  initial: 5,
  levelAt: (share) => Math.round(120 * share - 20) / 10,
  shareOf: (level) => (level + 2) / 12,
};
const PROBABILITY: NoiseScale = {
  least: 0.0005,
  most: 0.5,
  initial: 0.03,
  levelAt: (share) => Number((0.0005 * 1000 ** share).toPrecision(2)),
  shareOf: (level) => Math.log10(level / 0.0005) / 3,
};

export function scaleOf({ isProbability }: ChannelChoice): NoiseScale {
  return isProbability ? PROBABILITY : DECIBELS;
}

const POINTS = 25;

/** The bit error rate against the noise, simulated as one watches. */
export function Curves({
  code,
  channel,
  level,
}: {
  readonly code: string;
  readonly channel: ChannelChoice;
  readonly level: number;
}): ReactNode {
  const [decisions, setDecisions] = useParam("decisions", "hard");
  const scale = scaleOf(channel);
  const levels = useMemo(
    () => Array.from({ length: POINTS }, (_, index) => scale.levelAt(index / (POINTS - 1))),
    [scale],
  );
  const job = useJob("errorCurve", { code, channel: channel.id, levels, soft: decisions === "soft" });
  const { points = [], limit, limitName, rate } = (job.stale ? undefined : job.result) ?? {};
  const series = (coded: boolean, stroke: string): Plot.Markish =>
    Plot.line(
      points.filter((point) => point.coded === coded),
      { x: "level", y: "ber", stroke, strokeWidth: 2, marker: "dot", clip: true },
    );
  const options: Plot.PlotOptions = {
    x: {
      type: channel.isProbability ? "log" : "linear",
      domain: [scale.least, scale.most],
      label: channel.parameter.replace(/\.$/, ""),
      tickFormat: "~g",
      ticks: channel.isProbability ? [0.001, 0.003, 0.01, 0.03, 0.1, 0.3] : 6,
    },
    y: {
      type: "log",
      domain: [1e-6, 1],
      label: "Bit error rate",
      ticks: [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1],
      tickFormat: ".0e",
    },
    marks: [
      Plot.ruleX([level], { stroke: "var(--text)", strokeOpacity: 0.14, strokeWidth: 8 }),
      Plot.ruleX(limit === undefined ? [] : [limit], {
        stroke: "var(--amber)",
        strokeWidth: 2,
        strokeDasharray: "6 4",
        clip: true,
      }),
      series(false, "var(--muted)"),
      series(true, "var(--accent)"),
    ],
  };
  const legend: [string, string][] = [
    ["no code", "var(--muted)"],
    [code, "var(--accent)"],
  ];
  if (limit !== undefined && rate)
    legend.push([`${limitName} at rate ${formatNumber(rate)}: ${formatNumber(limit)}`, "var(--amber)"]);
  return (
    <Card
      title="Error rates"
      tools={
        channel.hasSoftOutput && (
          <Choice
            label="Decisions"
            value={decisions}
            onChange={setDecisions}
            options={[
              ["hard", "Hard decisions"],
              ["soft", "Soft"],
            ]}
          />
        )
      }
    >
      <Chart
        label={`The bit error rate against the noise, with and without the code: ${points.length} points.`}
        options={options}
        legend={legend}
      />
      <p className="hint">The grey band is the slider. A curve ends where no error has been seen yet.</p>
      {job.status !== "failed" && <JobStatus job={job} />}
      {job.status === "failed" && <p className="hint">There is no curve: {job.error}</p>}
    </Card>
  );
}
