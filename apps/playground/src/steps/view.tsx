import type { StageExplanation } from "@bitloom/registry";
import { type ReactNode, useCallback, useMemo } from "react";
import { linkTo } from "../course/address.js";
import { formatNumber, numberWithin } from "../format.js";
import { PROVERB } from "../lessons/texts.js";
import { Bench } from "../parts/bench.js";
import { Card, Figures } from "../parts/card.js";
import { CodecPicker } from "../parts/codec-picker.js";
import { Choice, TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { setParams, useParam } from "../shell/use-param.js";
import type { Trace } from "../worker/steps.js";
import { CostText } from "./cost-text.js";
import { chooseDrawing } from "./drawings/index.js";
import { narrate } from "./narrate.js";
import { Player } from "./player.js";
import { namer } from "./scene.js";

const FIRST_METHOD = "huffman:table=tree";
const FRESH = { step: undefined, stage: undefined, flip: undefined };

/** The bits in all, and those of the symbols apart from those of a table, which would hide how good the code is. */
function costsOf({ input, steps, bits }: StageExplanation): [string, ReactNode][] {
  const side = steps.reduce((sum, step) => sum + (step.kind === "note" ? (step.bits ?? 0) : 0), 0);
  const apart = side > 0 && steps.some((step) => step.kind !== "note" && step.bits);
  const own = apart ? bits - side : bits;
  const figures: [string, number][] = apart
    ? [
        ["bits for the symbols", own],
        ["bits a symbol, without tables", own / input.length],
        ["bits for tables and ending", side],
        ["bits in all", bits],
      ]
    : [
        ["bits in all", bits],
        ["bits a symbol", bits / input.length],
      ];
  return figures.map(([label, value]) => [label, formatNumber(value, 2)]);
}

function Playback({ trace, opening }: { readonly trace: Trace; readonly opening: string }): ReactNode {
  const [stageText] = useParam("stage", "0");
  const [stepText] = useParam("step", opening);
  const index = Math.floor(numberWithin(stageText, 0, trace.stages.length - 1, 0));
  const { input, steps, alphabetSize } = trace.stages[index];
  const { Draw, stops } = useMemo(() => chooseDrawing(steps), [steps]);
  const stop = Math.floor(numberWithin(stepText, 0, stops.length, stops.length)) - 1;
  const scene = {
    input,
    steps,
    at: stops[stop] ?? -1,
    letter: namer(alphabetSize === trace.alphabet?.length ? trace.alphabet : undefined),
  };
  const seek = useCallback((next: number) => setParams({ step: String(next) }), []);
  const { tables, results } = trace.tables[index];

  return (
    <>
      <Card
        title="Trace"
        tools={<Figures items={[["symbols", input.length], ...costsOf(trace.stages[index])]} />}
      >
        {trace.stages.length > 1 && (
          <Choice
            label="Stage"
            value={String(index)}
            onChange={(stage) => setParams({ ...FRESH, stage })}
            options={trace.stages.map(({ stage }, place) => [String(place), stage.split(":")[0]])}
          />
        )}
        {stops.length === 0 ? (
          <p className="message">This stage has no steps to show for this text.</p>
        ) : (
          <>
            <Player at={stop + 1} last={stops.length} onSeek={seek} />
            <p className="narration" aria-live="polite">
              {stop < 0 ? "nothing has happened yet" : narrate(steps[scene.at], scene)}
            </p>
            <Draw scene={scene} />
          </>
        )}
        <CostText scene={scene} utf8={index === 0 && !trace.alphabet} />
      </Card>
      <Card title="As a textbook prints it">
        <div className="printed">
          <Figures
            items={results.map(([label, value]) => [
              label,
              value.length > 400 ? `${value.slice(0, 400)}…` : value,
            ])}
          />
        </div>
        {tables.map(({ title, head, rows }, place) => (
          <details key={place}>
            <summary>{title}</summary>
            <Table label={title} head={head} rows={rows} pageSize={25} />
          </details>
        ))}
      </Card>
    </>
  );
}

export default function StepsView({ catalog }: ViewProps): ReactNode {
  const [pipeline] = useParam("method", FIRST_METHOD);
  const [text] = useParam("message", PROVERB);
  const [letters] = useParam("letters", "");
  const job = useJob("traceSteps", { pipeline, text, letters });
  const source = (
    <Card title="Input">
      <TextField
        label="Pipeline or model"
        value={pipeline}
        onChange={(method) => setParams({ ...FRESH, method })}
      />
      <TextField
        label="Text"
        rows={3}
        value={text}
        onChange={(message) => setParams({ ...FRESH, message })}
      />
    </Card>
  );
  const settings = (
    <Card title="Settings">
      <CodecPicker
        label="From the registry"
        entries={catalog.filter(({ role }) => role !== "preset")}
        onPick={({ id }) => setParams({ ...FRESH, method: id })}
      />
      <TextField
        label="Alphabet"
        value={letters}
        placeholder="all 256 bytes"
        onChange={(next) => setParams({ ...FRESH, letters: next })}
      />
      <p className="hint">
        This steps through any stage or model. For lessons that explain them, take{" "}
        <a href={linkTo(undefined)}>the course</a>.
      </p>
    </Card>
  );
  return (
    <Bench input={source} settings={settings}>
      <div className={job.stale ? "stack stale" : "stack"}>
        <JobStatus job={job} />
        {job.result?.stages.length === 0 && <p className="message">This pipeline has no stages.</p>}
        {job.result && job.result.stages.length > 0 && (
          <Playback trace={job.result} opening={pipeline === FIRST_METHOD ? "0" : ""} />
        )}
      </div>
    </Bench>
  );
}
