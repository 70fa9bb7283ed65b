import { formatCount } from "@bitloom/core";
import type { ReactNode } from "react";
import { ByteView } from "../bytes/byte-view.js";
import { bitsPerByte, formatBytes, formatTime, optionalNumber } from "../format.js";
import { Bench } from "../parts/bench.js";
import { Card, Figures } from "../parts/card.js";
import { SelectField, TextField } from "../parts/fields.js";
import { useReferences } from "../parts/file-field.js";
import { useInput } from "../parts/input-card.js";
import { JobStatus } from "../parts/job-status.js";
import { FIRST_PIPELINE } from "../samples.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { PipelineResult } from "../worker/pipeline.js";
import { Download, Snippet } from "./actions.js";
import { SaveCard } from "./save-card.js";
import { commandFor, programFor } from "./snippets.js";
import { StageList, stagesOf } from "./stage-list.js";

const WHOLE_FILE = "file";

function Output({
  result,
  pipeline,
}: {
  readonly result: PipelineResult;
  readonly pipeline: string;
}): ReactNode {
  const [shown, setShown] = useParam("show", WHOLE_FILE);
  const stage = /^\d+$/.test(shown) ? result.stages[Number(shown)] : undefined;
  const blob = stage?.output ?? result.file?.blob;
  return (
    <>
      <SelectField label="Show" value={stage ? shown : WHOLE_FILE} onChange={setShown}>
        <option value={WHOLE_FILE}>the .blm file</option>
        <option value="0">the input</option>
        {stagesOf(pipeline).map(({ id }, index) => (
          <option key={index} value={index + 1}>
            after {id}
          </option>
        ))}
      </SelectField>
      {blob && <ByteView label="the output" blob={blob} param="as" initial="hex" />}
    </>
  );
}

export function PipelineView({ catalog }: ViewProps): ReactNode {
  const input = useInput("prose");
  const [pipeline, setPipeline] = useParam("p", FIRST_PIPELINE);
  const [percent, setPercent] = useParam("protect", "");
  const protect = optionalNumber(percent);
  const { dictionary, base, fields } = useReferences();
  const job = useJob(
    "runPipeline",
    input.blob ? { input: input.blob, pipeline, protect, dictionary, base } : null,
  );
  const { result } = job;
  const made = job.status === "done" ? result?.file : undefined;
  const measured = result?.stages[0].output.size ?? 0;
  const inputSize = input.blob?.size ?? 0;
  const recipe = { pipeline, protect, dictionary: dictionary?.name, base: base?.name };
  const needs = [recipe.dictionary, recipe.base].filter(Boolean);

  const settings = (
    <>
      <SaveCard input={input.blob} name={input.name} pipeline={pipeline} />
      <Card title="With the help of another file">{fields}</Card>
    </>
  );
  return (
    <Bench input={input.card} settings={settings}>
      <Card
        title="Stages"
        tools={
          made && (
            <span className="badge good" role="status">
              {made.loss ? `✓ Decodes; lossy: ${made.loss}` : "✓ Round trip verified"}
            </span>
          )
        }
      >
        <div className="row lead">
          <TextField label="Pipeline" value={pipeline} onChange={setPipeline} />
          <TextField
            label="Protect, %"
            value={percent}
            onChange={setPercent}
            placeholder="none"
            hint="Parity, from 1 to 100, so that the file repairs itself."
          />
        </div>
        <JobStatus job={job} />
        {result?.file && (
          <div className={made ? "row spread total" : "row spread total stale"}>
            <Figures
              large
              items={[
                ["bytes in the file", formatCount(result.file.blob.size)],
                ["bits per byte", made ? bitsPerByte(made.blob.size, inputSize) : "…"],
                ["to compress", formatTime(result.file.milliseconds)],
              ]}
            />
            {made && <Download blob={made.blob} name={`${input.name}.blm`} />}
          </div>
        )}
        {made && needs.length > 0 && (
          <p className="message warning">Restoring this file takes {needs.join(" and ")}.</p>
        )}
        <div className={job.stale ? "stack stale" : "stack"}>
          <StageList pipeline={pipeline} catalog={catalog} results={result?.stages} onChange={setPipeline} />
        </div>
        {result && !job.stale && measured < inputSize && (
          <p className="hint">
            The stages are measured on the first {formatBytes(measured)}. The file holds all of the input.
          </p>
        )}
      </Card>
      {result && (
        <Card title="Output">
          <Output result={result} pipeline={pipeline} />
          <Snippet label="command" code={commandFor(input.name, recipe)} />
          <Snippet label="TypeScript" code={programFor(recipe)} />
        </Card>
      )}
    </Bench>
  );
}
