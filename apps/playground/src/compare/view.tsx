import { formatCount } from "@bitloom/core";
import { type ReactNode, useMemo } from "react";
import { bitsPerByte } from "../format.js";
import { Bench } from "../parts/bench.js";
import { Card } from "../parts/card.js";
import { Chart } from "../parts/chart.js";
import { CodecPicker } from "../parts/codec-picker.js";
import { Choice, TextField } from "../parts/fields.js";
import { useInput } from "../parts/input-card.js";
import { ErrorMessage, JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import { useIsPhone } from "../shell/use-phone.js";
import type { Comparison } from "../worker/compare.js";
import { OTHERS, OURS, plotOf } from "./plot.js";

/** What is tried besides the presets: the usual formats, and some of the textbook's methods. */
const EXAMPLE = ["gzip", "bzip2", "zstd", "huffman", "lzw", "bwt+mtf+rle+huffman", "ppm"];
/** The levels between the named presets would only repeat those. */
const LEVEL = /^level\d$/;
const SMALL_INPUT = 20_000;
const MAX_PIPELINES = 64;

function Results({ comparison }: { readonly comparison: Comparison }): ReactNode {
  const [axis, setAxis] = useParam("speed", "encode");
  const direction = axis === "decode" ? axis : "encode";
  const { size, entropy } = comparison;
  const trials = comparison.trials
    .filter((trial) => "size" in trial)
    .sort((left, right) => left.size - right.size);
  const speed = (value: number): string => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));
  const isPhone = useIsPhone();
  const rows = trials.map(({ pipeline, size: bytes, encode, decode, format, lossy }) =>
    isPhone
      ? [lossy ? `${pipeline} (lossy)` : pipeline, formatCount(bytes), speed(encode), speed(decode)]
      : [
          pipeline,
          formatCount(bytes),
          bitsPerByte(bytes, size),
          speed(encode),
          speed(decode),
          format,
          lossy ? "lossy" : "✓ verified",
        ],
  );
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
              ["a .blm file", OURS],
              ["another format", OTHERS],
              ["the order-0 entropy", "var(--amber)"],
            ]}
          />
        </Card>
      )}
      <Card title="Results">
        <Table
          label="Results"
          head={
            isPhone
              ? ["pipeline", "bytes", "compress MB/s", "restore MB/s"]
              : ["pipeline", "bytes", "bits/byte", "compress MB/s", "restore MB/s", "format", "round trip"]
          }
          rows={[
            ...rows,
            [
              "order-0 entropy",
              formatCount(Math.ceil((entropy * size) / 8)),
              ...(isPhone ? [] : [entropy.toFixed(3)]),
            ],
          ]}
          pageSize={MAX_PIPELINES + 1}
        />
        <p className="hint">
          Sizes are of whole files, each of which was restored and checked. A .blm file stores data that its
          pipeline would grow as it is. Speeds are the best of several runs, after one to warm up.
          {size < SMALL_INPUT && " On so little data they mostly show what it costs to start a call."}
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

export default function CompareView({ catalog }: ViewProps): ReactNode {
  const input = useInput("log");
  const initial = catalog
    .filter(
      ({ id, role, thirdParty }) =>
        (role === "preset" && !LEVEL.test(id)) || (thirdParty && role === "compress"),
    )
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
  const job = useJob("comparePipelines", input.blob ? { input: input.blob, pipelines } : null);
  const settings = (
    <Card title="Pipelines">
      <TextField label="One on each line" rows={12} value={lines} onChange={setLines} lines />
      <CodecPicker
        label="Add from the registry"
        entries={catalog.filter(({ role }) => role !== "model")}
        onPick={({ id }) => setLines([...pipelines, id].join("\n"))}
      />
    </Card>
  );
  return (
    <Bench input={input.card} settings={settings}>
      <div className={job.stale ? "stack stale" : "stack"}>
        <JobStatus job={job} />
        {job.result && <Results comparison={job.result} />}
      </div>
    </Bench>
  );
}
