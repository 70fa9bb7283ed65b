import { formatCount } from "@bitloom/core";
import { FORMAT_SIGNATURES, formatOfName } from "bitloom/formats";
import type { ReactNode } from "react";
import { ByteView } from "../bytes/byte-view.js";
import { SPELLINGS } from "../bytes/spelling.js";
import { useTyped } from "../bytes/use-typed.js";
import { formatBytes } from "../format.js";
import { Bench } from "../parts/bench.js";
import { Card } from "../parts/card.js";
import { Choice, SelectField, TextField } from "../parts/fields.js";
import { FileField, useReferences } from "../parts/file-field.js";
import { ErrorMessage, JobStatus } from "../parts/job-status.js";
import { Download } from "../pipeline/actions.js";
import { FIRST_PIPELINE } from "../samples.js";
import { useJob } from "../shell/use-job.js";
import { useKept } from "../shell/use-kept.js";
import { useParam } from "../shell/use-param.js";
import type { Restored } from "../worker/formats.js";

const FORMATS = ["blm", ...FORMAT_SIGNATURES.filter(({ tool }) => !tool).map(({ name }) => name), "raw"];
const MOST_LOSSES = 8;

/** A compressed file's name without its suffix, or with .tar for the likes of .tgz. */
function restoredName(name: string): string {
  const suffixes = Object.entries(formatOfName(name)?.suffixes ?? { ".blm": "", ".raw": "" });
  const found = suffixes.find(([suffix]) => name.toLowerCase().endsWith(suffix.toLowerCase()));
  return (found ? name.slice(0, -found[0].length) + found[1] : name && `${name}.out`) || "restored";
}

function Result({ restored, name }: { readonly restored: Restored; readonly name: string }): ReactNode {
  const { blob, repaired, losses } = restored;
  const ranges = losses
    .slice(0, MOST_LOSSES)
    .map(({ start, end }) => `${formatCount(start)} to ${end === undefined ? "the end" : formatCount(end)}`);
  return (
    <>
      <p className={losses.length > 0 ? "message warning" : "message good"} role="status">
        {losses.length > 0 ? "Salvaged" : "Restored"} {formatBytes(blob.size)}
        {repaired > 0 && `, and repaired ${formatBytes(repaired)} of damage`}.
        {losses.length > 0 &&
          ` Left out: bytes ${ranges.join("; ")}${losses.length > MOST_LOSSES ? "; and more" : ""}.`}
      </p>
      <Download blob={blob} name={restoredName(name)} />
      <ByteView label="the restored data" blob={blob} param="restored-as" initial="text" />
    </>
  );
}

export default function RestoreView(): ReactNode {
  const [file, setFile] = useKept("archive");
  const [pasted, setPasted] = useParam("packed", "");
  const [wantedSpelling, setSpelling] = useParam("packed-as", "base64");
  const [wantedFormat, setFormat] = useParam("format", "");
  const [pipeline, setPipeline] = useParam("p", FIRST_PIPELINE);
  const [damage, setDamage] = useParam("damage", "stop");
  const { dictionary, base, fields } = useReferences();
  const spelling = wantedSpelling === "hex" ? "hex" : "base64";
  const typed = useTyped(pasted, spelling);
  const input = file ?? (typed.blob?.size ? typed.blob : undefined);
  const chosen = FORMATS.find((name) => name === wantedFormat);
  const format = chosen ?? (/\.raw$/i.test(file?.name ?? "") ? "raw" : undefined);
  const salvages = damage === "salvage";
  const job = useJob("restoreFile", input ? { input, format, pipeline, dictionary, base, salvages } : null);

  const source = (
    <Card
      title="Compressed data"
      tools={
        !file && (
          <Choice
            label="Pasted data is"
            value={spelling}
            onChange={setSpelling}
            options={SPELLINGS.slice(1)}
          />
        )
      }
    >
      <FileField label="Drop a file here, or choose one" file={file} onChange={setFile} />
      {!file && <TextField label="Or paste it" rows={5} value={pasted} onChange={setPasted} />}
      {!file && typed.error && <ErrorMessage>{typed.error}</ErrorMessage>}
    </Card>
  );
  const settings = (
    <Card title="How to read it">
      <SelectField label="Format" value={chosen ?? ""} onChange={setFormat}>
        <option value="">tell from the data</option>
        {FORMATS.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </SelectField>
      {format === "raw" && (
        <TextField label="The pipeline that made it" value={pipeline} onChange={setPipeline} />
      )}
      <SelectField
        label="If a .blm file is beyond repair"
        value={salvages ? damage : "stop"}
        onChange={setDamage}
      >
        <option value="stop">stop</option>
        <option value="salvage">salvage its intact blocks</option>
      </SelectField>
      {fields}
    </Card>
  );
  return (
    <Bench input={source} settings={settings}>
      <Card title="Restored">
        {!input && (
          <p className="hint">
            Nothing yet. The formats are {FORMATS.join(", ")}. A protected .blm file is repaired as it is
            read. Pasted brotli and raw data do not show their format, so choose it.
          </p>
        )}
        <JobStatus job={job} />
        {job.status === "done" && job.result && <Result restored={job.result} name={file?.name ?? ""} />}
        {job.status === "done" && job.result && format === "raw" && (
          <p className="hint">Raw data has no checksum. This is right only if {pipeline} made it.</p>
        )}
      </Card>
    </Bench>
  );
}
