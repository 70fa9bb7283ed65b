import type { ReactNode } from "react";
import { Card } from "../parts/card.js";
import { TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";

export function IntegersCard(): ReactNode {
  const [codes, setCodes] = useParam(
    "codes",
    "unary elias-gamma elias-delta levenshtein fibonacci golomb:m=5",
  );
  const [numbers, setNumbers] = useParam("numbers", "0 1 2 3 4 8 21 1000");
  const job = useJob("tabulateIntegers", { codes, numbers });
  return (
    <Card title="Integer codes">
      <div className="row even">
        <TextField label="Codes" value={codes} onChange={setCodes} />
        <TextField label="Numbers" value={numbers} onChange={setNumbers} />
      </div>
      <JobStatus job={job} />
      {job.result && <Table label="Integer codes" {...job.result} codewords />}
    </Card>
  );
}
