import type { ReactNode } from "react";
import { formatBytes } from "../format.js";
import { Card } from "../parts/card.js";
import { DropZone } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { useJob } from "../shell/use-job.js";
import { Download } from "./actions.js";
import { ByteView } from "./byte-view.js";

function Restoration({ file }: { readonly file: File }): ReactNode {
  const job = useJob("restoreFile", { file });
  if (job.status !== "done" || !job.result) return <JobStatus job={job} />;
  const { blob, repaired, name } = job.result;
  return (
    <>
      <p className="message good" role="status">
        Restored {formatBytes(blob.size)} from {file.name}
        {repaired > 0 && `, and repaired ${formatBytes(repaired)} of damage`}.
      </p>
      <ByteView blob={blob} mode="text" />
      <Download blob={blob} name={name || "restored"} />
    </>
  );
}

export function RestoreCard({
  file,
  onFile,
}: {
  readonly file: File | undefined;
  onFile(file: File): void;
}): ReactNode {
  return (
    <Card title="Restore">
      <DropZone
        label="Drop a .blm, .gz, .zst, .xz, .br or other compressed file here to restore it"
        onFile={onFile}
      />
      {file && <Restoration file={file} />}
    </Card>
  );
}
