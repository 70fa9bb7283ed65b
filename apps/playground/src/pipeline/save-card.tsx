import { FORMAT_SIGNATURES, type FormatSignature } from "bitloom/formats";
import { type ReactNode, useState } from "react";
import { formatBytes } from "../format.js";
import { Card } from "../parts/card.js";
import { SelectField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { Download } from "./actions.js";

interface SaveProps {
  readonly input: Blob;
  readonly name: string;
}

const WRITTEN = FORMAT_SIGNATURES.filter(({ tool, readOnly }) => !tool && !readOnly);

function Saving({ input, name, format }: SaveProps & { readonly format: FormatSignature }): ReactNode {
  const job = useJob("saveAs", { input, format: format.name });
  if (job.status !== "done" || !job.result) return <JobStatus job={job} />;
  return (
    <>
      <p className="hint">The file has {formatBytes(job.result.size)}.</p>
      <Download blob={job.result} name={name + Object.keys(format.suffixes)[0]} />
    </>
  );
}

/** Offers the input in a standard format, whose code is fetched only once it is chosen. */
export function SaveCard(props: SaveProps): ReactNode {
  const [chosen, setChosen] = useState("");
  const format = WRITTEN.find(({ name }) => name === chosen);
  return (
    <Card title="Other formats">
      <SelectField label="Save as" value={chosen} onChange={setChosen}>
        <option value="">choose a format</option>
        {WRITTEN.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </SelectField>
      {format && <Saving key={chosen} {...props} format={format} />}
    </Card>
  );
}
