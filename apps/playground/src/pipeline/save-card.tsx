import { FORMAT_SIGNATURES } from "bitloom/formats";
import type { ReactNode } from "react";
import { ByteView } from "../bytes/byte-view.js";
import { bitsPerByte, formatBytes, optionalNumber } from "../format.js";
import { Card } from "../parts/card.js";
import { SelectField, TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { setParams, useParam } from "../shell/use-param.js";
import { Download } from "./actions.js";

interface SaveProps {
  readonly input: Blob | undefined;
  readonly name: string;
  readonly pipeline: string;
}

const RAW = "raw";
const SUFFIXES: ReadonlyMap<string, string> = new Map([
  ...FORMAT_SIGNATURES.filter(({ tool, readOnly }) => !tool && !readOnly).map(
    ({ name, suffixes }): [string, string] => [name, Object.keys(suffixes)[0]],
  ),
  [RAW, ".raw"],
]);

/** Offers the input in a format other than .blm, whose code is fetched only once it is chosen. */
export function SaveCard({ input, name, pipeline }: SaveProps): ReactNode {
  const [format] = useParam("save", "");
  const [level, setLevel] = useParam("level", "");
  const suffix = SUFFIXES.get(format);
  const setting = format === RAW ? { pipeline } : { level: optionalNumber(level) };
  const job = useJob("saveAs", input && suffix ? { input, format, ...setting } : null);
  return (
    <Card title="Other formats">
      <div className="row source">
        <SelectField
          label="Save as"
          value={suffix ? format : ""}
          onChange={(save) => setParams({ save, level: undefined })}
        >
          <option value="">choose a format</option>
          {[...SUFFIXES.keys()].map((id) => (
            <option key={id}>{id}</option>
          ))}
        </SelectField>
        {suffix && format !== RAW && (
          <TextField label="Level" value={level} onChange={setLevel} placeholder="usual" />
        )}
      </div>
      {format === RAW && (
        <p className="hint">
          The bare output of the stages. It has no checksum, and restoring it takes the same pipeline.
        </p>
      )}
      <JobStatus job={job} />
      {input && job.status === "done" && job.result && (
        <>
          <p className="hint">
            The file has {formatBytes(job.result.size)}, or {bitsPerByte(job.result.size, input.size)} bits
            per byte.
          </p>
          <Download blob={job.result} name={name + suffix} />
          <ByteView label={`the ${format} file`} blob={job.result} param="saved-as" initial="hex" narrow />
        </>
      )}
    </Card>
  );
}
