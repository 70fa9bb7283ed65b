import { formatCount } from "@bitloom/core";
import { type ReactNode, useMemo } from "react";
import { bitsPerByte } from "../format.js";
import { Card } from "../parts/card.js";
import { Chart, Plot } from "../parts/chart.js";
import { Choice, CodecPicker, TextField } from "../parts/fields.js";
import { useInput } from "../parts/input-card.js";
import { ErrorMessage, JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { Comparison, Trial } from "../worker/compare.js";

type Measured = Extract<Trial, { size: number }>;

const EXAMPLE = ["huffman", "lzw", "bwt+mtf+rle+huffman", "ppm"];
const MAX_PIPELINES = 64;

function plotOf(
  { size, entropy }: Comparison,
  trials: readonly Measured[],
  direction: "encode" | "decode",
): Plot.PlotOptions {
  const y = (trial: Measured): number => (8 * trial.size) / size;
  const speeds = trials.map((trial) => trial[direction]);
  const marked = entropy > 0 ? [entropy] : [];
  const heights = [...marked, ...trials.map(y)];
  const point = { x: direction, y };
  // Neighbours in speed take turns to have their names above and below, so that fewer names collide.
  const bySpeed = trials.toSorted((left, right) => left[direction] - right[direction]);
  return {
    x: {
      type: "log",
      label: `${direction === "encode" ? "Compressing" : "Restoring"}, MB/s`,
      domain: [Math.min(...speeds) / 2, Math.max(...speeds) * 2],
      tickFormat: "~g",
      ticks: 4,
    },
    y: {
      type: "log",
      label: "Bits per byte",
      domain: [Math.min(...heights) / 1.3, Math.max(...heights) * 1.3],
      tickFormat: "~g",
    },
    marks: [
      Plot.ruleY(marked, { stroke: "var(--amber)", strokeDasharray: "6 4", strokeWidth: 2 }),
      Plot.dot(trials, { ...point, fill: "var(--accent)", r: 5, title: "pipeline" }),
      ...[-13, 14].map((dy, turn) =>
        Plot.text(
          bySpeed.filter((_, index) => index % 2 === turn),
          { ...point, text: "pipeline", dy },
        ),
      ),
    ],
  };
}

function Results({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const [axis, setAxis] = useParam("speed", "encode");
  const direction = axis === "decode" ? axis : "encode";
  const { size, entropy } = comparison;
  const trials = comparison.trials
    .filter((trial) => "size" in trial)
    .sort((left, right) => left.size - right.size);
  const speed = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
  const rows = trials.map((trial) => [
    trial.pipeline,
    formatCount(trial.size),
    bitsPerByte(trial.size, size),
    speed(trial.encode),
    speed(trial.decode),
    trial.lossy ? "lossy" : "✓ verified",
  ]);
  return (
    <>
      {trials.length > 0 && size > 0 && (
        <Card
          title="Size against speed"
          tools={
            <Choice
              label="Speed of"
              value={direction}
              onChange={setAxis}
              options={[
                ["encode", "Compressing"],
                ["decode", "Restoring"],
              ]}
            />
          }
        >
          <Chart
            label="Each pipeline's size against its speed. The table has the figures."
            options={plotOf(comparison, trials, direction)}
            legend={[
              ["a pipeline: lower is smaller, and right is faster", "var(--accent)"],
              ["the order-0 entropy", "var(--amber)"],
            ]}
          />
        </Card>
      )}
      <Card title="Results">
        <Table
          label="Results"
          head={["pipeline", "bytes", "bits/byte", "compress MB/s", "restore MB/s", "round trip"]}
          rows={[
            ...rows,
            ["order-0 entropy", formatCount(Math.ceil((entropy * size) / 8)), entropy.toFixed(3)],
          ]}
          pageSize={MAX_PIPELINES + 1}
        />
        <p className="hint">
          Sizes are of whole .blm files. Data that a pipeline would grow is stored as it is.
        </p>
        {comparison.trials.map(
          (trial) =>
            "error" in trial && (
              <ErrorMessage key={trial.pipeline}>
                {trial.pipeline}: {trial.error}
              </ErrorMessage>
            ),
        )}
      </Card>
    </>
  );
}

export default function CompareView(props: ViewProps): ReactNode {
  const { catalog } = props;
  const input = useInput(props, "log");
  const initial = catalog
    .filter(({ role, thirdParty }) => role === "preset" || (thirdParty && role === "compress"))
    .map(({ id }) => id);
  const [lines, setLines] = useParam("pipelines", [...initial, ...EXAMPLE].join("\n"));
  const pipelines = useMemo(
    () =>
      [
        ...new Set(
          lines
            .split("\n")
            .map((line) => line.trim())
            .filter(Boolean),
        ),
      ].slice(0, MAX_PIPELINES),
    [lines],
  );
  const job = useJob("comparePipelines", { input: input.blob, pipelines });
  return (
    <div className="columns">
      <div className="side">
        {input.card}
        <Card title="Pipelines">
          <TextField label="One on each line" rows={9} value={lines} onChange={setLines} />
          <CodecPicker
            label="From the registry"
            action="Add"
            entries={catalog.filter(({ role }) => role !== "model")}
            onPick={({ id }) => setLines([...pipelines, id].join("\n"))}
          />
        </Card>
      </div>
      <div className={job.stale ? "stack stale" : "stack"}>
        <JobStatus job={job} />
        {job.result && <Results comparison={job.result} />}
      </div>
    </div>
  );
}
