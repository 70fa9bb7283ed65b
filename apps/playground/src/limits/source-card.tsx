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

/** For fair bits this is a distortion of 0.11, which takes half a bit. */
const FIRST_PLACE = 11;

function Findings({ study }: { readonly study: SourceStudy }): ReactNode {
  const { points, measure, unit, lowerBound, notes } = study;
  const [placeText, setPlace] = useParam("distortion", "");
  const place = Math.round(numberWithin(placeText, 1, points.length, FIRST_PLACE));
  const marked = points[place - 1];
  const slider = useId();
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
      <div className="field">
        <label htmlFor={slider}>Distortion</label>
        <input
          id={slider}
          type="range"
          min={1}
          max={points.length}
          value={place}
          aria-valuetext={formatNumber(marked[0], 4)}
          onChange={({ target }) => setPlace(target.value)}
        />
      </div>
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
  const { table, fields } = useTableFile("Or drop a CSV or JSON file of weights");
  const job = useJob("studySource", { name, table });
  return (
    <Card title="The least rate of a source">
      {!table && (
        <TextField label="Source, such as gaussian or uniform:size=4" value={name} onChange={setName} />
      )}
      {fields}
      <JobStatus job={job} />
      {job.result && <Findings study={job.result} />}
    </Card>
  );
}
