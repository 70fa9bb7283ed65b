import { type ReactNode, useCallback, useMemo } from "react";
import { formatNumber, numberWithin } from "../format.js";
import { Bench } from "../parts/bench.js";
import { Card, Figures } from "../parts/card.js";
import { CodecPicker } from "../parts/codec-picker.js";
import { Choice, TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { addressWith, setParams, useParam } from "../shell/use-param.js";
import type { Trace } from "../worker/steps.js";
import { CostText } from "./cost-text.js";
import { chooseDrawing } from "./drawings/index.js";
import { narrate } from "./narrate.js";
import { Player } from "./player.js";
import { namer } from "./scene.js";

const PROVERB = "IF_WE_CANNOT_DO_AS_WE_WOULD_WE_SHOULD_DO_AS_WE_CAN";
const FRESH = { step: undefined, stage: undefined, flip: undefined };

/** Worked examples. Each is only a link to a state of this view. */
const LESSONS: readonly {
  title: string;
  method: string;
  message: string;
  letters?: string;
  step?: string;
}[] = [
  { title: "Huffman's tree", method: "huffman", message: PROVERB },
  {
    title: "Arithmetic coding",
    method: "arithmetic:exact=true,model=static,model.weights=0.1_0.6_0.3",
    message: "bcbab",
    letters: "abc",
  },
  { title: "Sorted rotations", method: "bwt", message: "abracadabra" },
  { title: "The book stack", method: "mtf", message: "rdarcaaaabb", letters: "abcdr" },
  { title: "A sliding window", method: "lzss", message: PROVERB, step: "19" },
  { title: "A growing dictionary", method: "lz78", message: PROVERB },
  { title: "Contexts and escapes", method: "ppm:order=3,escape=a,update=full", message: PROVERB, step: "32" },
  { title: "Hamming's checks", method: "hamming", message: "1001", letters: "01" },
];

function Playback({ trace }: { readonly trace: Trace }): ReactNode {
  const [stageText] = useParam("stage", "0");
  const [stepText] = useParam("step", "");
  const index = Math.floor(numberWithin(stageText, 0, trace.stages.length - 1, 0));
  const { input, steps, bits, alphabetSize } = trace.stages[index];
  const { Draw, stops } = useMemo(() => chooseDrawing(steps), [steps]);
  const stop = Math.floor(numberWithin(stepText, 1, stops.length, stops.length)) - 1;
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
        tools={
          <Figures
            items={[
              ["symbols", input.length],
              ["bits in all", formatNumber(bits, 2)],
              ["bits a symbol", formatNumber(bits / input.length, 2)],
            ]}
          />
        }
      >
        {trace.stages.length > 1 && (
          <Choice
            label="Stage"
            value={String(index)}
            onChange={(stage) => setParams({ ...FRESH, stage })}
            options={trace.stages.map(({ stage }, place) => [String(place), stage.split(":")[0]])}
          />
        )}
        <CostText scene={scene} utf8={index === 0 && !trace.alphabet} />
        {stops.length === 0 ? (
          <p className="message">This stage has no steps to show for this text.</p>
        ) : (
          <>
            <Player at={stop + 1} last={stops.length} onSeek={seek} />
            <p className="narration" aria-live="polite">
              {narrate(steps[scene.at], scene)}
            </p>
            <Draw scene={scene} />
          </>
        )}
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
  const [pipeline] = useParam("method", LESSONS[0].method);
  const [text] = useParam("message", LESSONS[0].message);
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
    <>
      <Card title="Examples">
        <div className="chips">
          {LESSONS.map(({ title, ...state }) => (
            <a
              key={title}
              href={addressWith({ ...FRESH, letters: undefined, ...state })}
              aria-current={state.method === pipeline ? "true" : undefined}
            >
              {title}
            </a>
          ))}
        </div>
      </Card>
      <Card title="Your own">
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
      </Card>
    </>
  );
  return (
    <Bench input={source} settings={settings}>
      <div className={job.stale ? "stack stale" : "stack"}>
        <JobStatus job={job} />
        {job.result?.stages.length === 0 && <p className="message">This pipeline has no stages.</p>}
        {job.result && job.result.stages.length > 0 && <Playback trace={job.result} />}
      </div>
    </Bench>
  );
}
