import { formatCount } from "@bitloom/core";
import { type ReactNode, useMemo } from "react";
import { formatBytes } from "../format.js";
import { Bench } from "../parts/bench.js";
import { Card, Figures } from "../parts/card.js";
import { SelectField, TextField } from "../parts/fields.js";
import { FileField } from "../parts/file-field.js";
import { JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import { Download, Snippet } from "../pipeline/actions.js";
import { logLines } from "../samples.js";
import { useJob } from "../shell/use-job.js";
import { keep, useKept } from "../shell/use-kept.js";
import { addressWith, useParam } from "../shell/use-param.js";
import type { Contender, MessageStudy } from "../worker/messages.js";

const SAMPLE = logLines(300);
const FILE_NAME = "messages.dict";
/** In KiB. With none, the library's own limit holds. */
const MAX_SIZES = [1, 4, 16];
const PROGRAM = `import { createMessageCodec } from "@bitloom/messages";

// dictionary: the bytes of ${FILE_NAME}
const codec = createMessageCodec({ dictionary });
const code = codec.encode(message);
const restored = codec.decode(code);`;

const meanOf = ({ sizes }: Contender): number => sizes.reduce((sum, size) => sum + size, 0) / sizes.length;

function Sizes({
  study,
  isCurrent,
}: {
  readonly study: MessageStudy;
  readonly isCurrent: boolean;
}): ReactNode {
  const { dictionary, count, tried, plain, gzip, ours } = study;
  const all = [...ours, gzip, plain];
  const largest = Math.max(...all.map(meanOf));
  const use = (): void => keep({ dictionary: new File([dictionary], FILE_NAME), input: undefined });
  return (
    <>
      <div className="row spread total">
        <Figures
          large
          items={[
            ["bytes a message", meanOf(plain).toFixed(1)],
            ["with gzip", meanOf(gzip).toFixed(1)],
            ["with the dictionary", meanOf(ours[0]).toFixed(1)],
          ]}
        />
        {isCurrent && <Download blob={dictionary} name={FILE_NAME} />}
      </div>
      <ul className="sizes">
        {all.map((contender, index) => (
          <li key={index} className={contender.isTrained ? "trained" : undefined}>
            <span>
              <code>{contender.name}</code>
              {ours.includes(contender) && (contender.isTrained ? ", with the dictionary" : ", with none")}
            </span>
            <span>
              <b>{meanOf(contender).toFixed(1)}</b> bytes,{" "}
              {((100 * meanOf(contender)) / meanOf(plain)).toFixed(0)}%
            </span>
            <i style={{ width: `${(100 * meanOf(contender)) / largest}%` }} />
          </li>
        ))}
      </ul>
      <p className="hint">
        These are the means of {formatCount(tried.length)} of the {formatCount(count)} lines, each coded alone
        with its check, by a dictionary that never saw it. The one to download is trained on all of them, and
        has {formatBytes(dictionary.size)}.{" "}
        <a
          href={addressWith({
            view: "pipeline",
            p: "default",
            sample: "own",
            spelling: undefined,
            text: tried[0],
          })}
          onClick={use}
        >
          Use it for a .blm file.
        </a>
      </p>
    </>
  );
}

export default function MessagesView(): ReactNode {
  const [lines = SAMPLE, setLines] = useKept("messages");
  const [most, setMost] = useParam("max-size", "");
  const kibibytes = MAX_SIZES.find((size) => String(size) === most);
  const input = useMemo(() => (typeof lines === "string" ? new Blob([lines]) : lines), [lines]);
  const job = useJob("studyMessages", { input, maxSize: kibibytes && 1024 * kibibytes });
  const file = typeof lines === "string" ? undefined : lines;
  const study = job.result;

  const source = (
    <Card title="Messages" tools={<span className="hint">{formatBytes(input.size)}</span>}>
      {typeof lines === "string" && (
        <TextField label="One on each line" rows={14} value={lines} onChange={setLines} lines />
      )}
      <FileField label="Drop a file of lines, or choose one" file={file} onChange={setLines} />
    </Card>
  );
  const settings = (
    <Card title="Dictionary">
      <SelectField label="At most" value={String(kibibytes ?? "")} onChange={setMost}>
        {MAX_SIZES.map((size) => (
          <option key={size} value={size}>
            {size} KiB
          </option>
        ))}
        <option value="">the usual size</option>
      </SelectField>
      <p className="hint">
        Both ends need the same dictionary. It holds the lines that it was trained on, so keep it as private
        as they are.
      </p>
    </Card>
  );
  return (
    <Bench input={source} settings={settings}>
      <Card title="Sizes">
        <JobStatus job={job} />
        {study && (
          <div className={job.stale ? "stack stale" : "stack"}>
            <Sizes study={study} isCurrent={!job.stale} />
          </div>
        )}
      </Card>
      {study && (
        <Card title="The lines that were held back">
          <Table
            label="Bytes in each line"
            head={["bytes", "gzip", "dictionary", "line"]}
            rows={study.tried.map((line, index) => [
              ...[study.plain, study.gzip, study.ours[0]].map(({ sizes }) => formatCount(sizes[index])),
              line,
            ])}
            pageSize={6}
          />
          <Snippet
            label="command"
            code={`bitloom train --lines messages.txt ${kibibytes ? `--max-size ${kibibytes}K ` : ""}-o ${FILE_NAME}`}
          />
          <Snippet label="TypeScript" code={PROGRAM} />
        </Card>
      )}
    </Bench>
  );
}
