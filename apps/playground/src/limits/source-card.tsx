import { type ReactNode, useId } from "react";
import { formatNumber, numberWithin } from "../format.js";
import { Card, Figures } from "../parts/card.js";
import { Chart, Plot } from "../parts/chart.js";
import { TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { SourceStudy } from "../worker/limits.js";
import { Notes, useTableFile } from "./table-file.js";

function Findings({ study }: { readonly study: SourceStudy }): ReactNode {
  const { points, marked, measure, unit, lowerBound, notes } = study;
  const options: Plot.PlotOptions = {
    height: 240,
    x: { label: measure, zero: true, ticks: 5 },
    y: { label: unit, zero: true },
    marks: [
      Plot.line(points, { stroke: "var(--amber)", strokeWidth: 2 }),
      Plot.dot([marked], { fill: "var(--accent)", r: 5 }),
    ],
  };
  return (
    <>
      <Figures
        large
        items={[
          [measure, formatNumber(marked[0], 4)],
          [`${unit}, at least`, marked[1].toFixed(4)],
        ]}
      />
      <Notes notes={notes} />
      <Chart
        label="The least rate against the distortion."
        options={options}
        legend={[[lowerBound ? "a lower bound on R(D)" : "R(D)", "var(--amber)"]]}
      />
    </>
  );
}

export function SourceCard(): ReactNode {
  const [name, setName] = useParam("source", "binary:p=0.5");
  const [percentText, setPercent] = useParam("distortion", "22");
  const percent = numberWithin(percentText, 1, 100, 22);
  const { table, fields } = useTableFile("Or drop a CSV or JSON file of weights");
  const job = useJob("studySource", { name, table, share: percent / 100 });
  const slider = useId();
  return (
    <Card title="The least rate of a source">
      {!table && (
        <TextField label="Source, such as gaussian or uniform:size=4" value={name} onChange={setName} />
      )}
      {fields}
      <div className="field">
        <label htmlFor={slider}>Distortion</label>
        <input
          id={slider}
          type="range"
          min={1}
          max={100}
          value={percent}
          onChange={({ target }) => setPercent(target.value)}
        />
      </div>
      <JobStatus job={job} />
      {job.result && <Findings study={job.result} />}
    </Card>
  );
}
