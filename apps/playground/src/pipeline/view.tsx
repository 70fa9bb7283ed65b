import { formatCount } from "@bitloom/core";
import { type ReactNode, useState } from "react";
import { bitsPerByte, formatBytes, formatTime } from "../format.js";
import { Card, Figures } from "../parts/card.js";
import { Choice, SelectField, TextField } from "../parts/fields.js";
import { useInput } from "../parts/input-card.js";
import { JobStatus } from "../parts/job-status.js";
import type { ViewProps } from "../shell/context.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { PipelineResult } from "../worker/pipeline.js";
import { Download, Snippet } from "./actions.js";
import { ByteView } from "./byte-view.js";
import { RestoreCard } from "./restore-card.js";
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
  const [mode, setMode] = useParam("as", "hex");
  const stage = /^\d+$/.test(shown) ? result.stages[Number(shown)] : undefined;
  const blob = stage?.output ?? result.file?.blob;
  return (
    <>
      <div className="row spread">
        <SelectField label="Show" value={stage ? shown : WHOLE_FILE} onChange={setShown}>
          <option value={WHOLE_FILE}>the .blm file</option>
          <option value="0">the input</option>
          {stagesOf(pipeline).map(({ id }, index) => (
            <option key={index} value={index + 1}>
              after {id}
            </option>
          ))}
        </SelectField>
        <Choice
          label="Show as"
          value={mode}
          onChange={setMode}
          options={[
            ["bits", "Bits"],
            ["hex", "Hex"],
            ["text", "Text"],
          ]}
        />
      </div>
      {blob && <ByteView blob={blob} mode={mode} />}
    </>
  );
}

export function PipelineView({ catalog, file, setFile }: ViewProps): ReactNode {
  const [archive, setArchive] = useState<File>();
  const input = useInput(
    { file, setFile: (next) => (next?.name.endsWith(".blm") ? setArchive(next) : setFile(next)) },
    "prose",
  );
  const [pipeline, setPipeline] = useParam("p", "bwt+mtf+rle+huffman");
  const [percent, setPercent] = useParam("protect", "");
  const protect = percent.trim() === "" ? undefined : Number(percent);
  const job = useJob("runPipeline", { input: input.blob, pipeline, protect });
  const { result } = job;
  const made = job.status === "done" ? result?.file : undefined;
  const measured = result?.stages[0].output.size ?? 0;

  return (
    <div className="columns">
      <div className="side">
        {input.card}
        <SaveCard input={input.blob} name={input.name} />
        <RestoreCard file={archive} onFile={setArchive} />
      </div>
      <div className="stack">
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
                  ["bits per byte", made ? bitsPerByte(made.blob.size, input.blob.size) : "…"],
                  ["to compress", formatTime(result.file.milliseconds)],
                ]}
              />
              {made && <Download blob={made.blob} name={`${input.name}.blm`} />}
            </div>
          )}
          <div className={job.stale ? "stack stale" : "stack"}>
            <StageList
              pipeline={pipeline}
              catalog={catalog}
              results={result?.stages}
              onChange={setPipeline}
            />
          </div>
          {result && !job.stale && measured < input.blob.size && (
            <p className="hint">
              The stages are measured on the first {formatBytes(measured)}. The file holds all of the input.
            </p>
          )}
        </Card>
        {result && (
          <Card title="Output">
            <Output result={result} pipeline={pipeline} />
            <Snippet label="command" code={commandFor(input.name, pipeline, protect)} />
            <Snippet label="TypeScript" code={programFor(pipeline, protect)} />
          </Card>
        )}
      </div>
    </div>
  );
}
