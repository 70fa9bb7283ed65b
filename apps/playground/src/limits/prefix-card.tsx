import type { ReactNode } from "react";
import { formatNumber, numberWithin } from "../format.js";
import { Card, Figures } from "../parts/card.js";
import { SelectField, TextField } from "../parts/fields.js";
import { JobStatus } from "../parts/job-status.js";
import { Table } from "../parts/table.js";
import { Tree, type TreeNode } from "../parts/tree.js";
import { useJob } from "../shell/use-job.js";
import { useParam } from "../shell/use-param.js";
import type { CodeStudy, Method } from "../worker/codes.js";
import { Notes, useTableFile } from "./table-file.js";

/** A larger code has only its table. */
const MOST_LEAVES = 64;

const METHODS: Readonly<Record<Method, string>> = {
  huffman: "Weights, by Huffman",
  shannon: "Weights, by Shannon",
  fano: "Weights, by Fano",
  "gilbert-moore": "Weights, by Gilbert and Moore",
  words: "Your own codewords",
};

/** A word that is the start of another is an inner node with a label. */
function treeOf(words: readonly string[], prefix: string = ""): TreeNode {
  const below = words.filter((word) => word.startsWith(prefix) && word.length > prefix.length);
  const digits = [...new Set(below.map((word) => word[prefix.length]))].sort();
  const children = digits.map((digit) => treeOf(words, prefix + digit));
  const index = words.indexOf(prefix);
  const word = index >= 0 && { label: String(index + 1), caption: children.length > 0 ? "" : prefix };
  return { key: prefix, digit: prefix.at(-1), children, ...word };
}

function Findings({ study }: { readonly study: CodeStudy }): ReactNode {
  const { words, labels, notes, source, ambiguity } = study;
  const answer = (holds: boolean): string => (holds ? "yes" : "no");
  const measures: [string, string][] = source
    ? [
        ["mean length", formatNumber(source.averageLength, 4)],
        ["entropy", formatNumber(source.entropy, 4)],
        ["redundancy", formatNumber(source.redundancy, 4)],
      ]
    : [
        ["prefix-free", answer(study.prefixFree)],
        ["uniquely decodable", answer(!ambiguity)],
      ];
  return (
    <>
      <Figures
        large
        items={[...measures, ["Kraft sum", study.kraftSum], ["complete", answer(study.complete)]]}
      />
      <Notes notes={notes} />
      {ambiguity && (
        <p className="message warning" role="status">
          <span>
            Ambiguous: <code>{ambiguity[0].join("")}</code> reads as <code>{ambiguity[0].join(" · ")}</code>{" "}
            and as <code>{ambiguity[1].join(" · ")}</code>.
          </span>
        </p>
      )}
      <div className="halves">
        {words.length <= MOST_LEAVES && <Tree label="The code tree" root={treeOf(words)} />}
        <div>
          <Table
            label="Codewords"
            head={["symbol", ...(source ? ["probability"] : []), "codeword"]}
            rows={words.map((word, index) => [
              labels ? `${index + 1}: ${labels[index]}` : String(index + 1),
              ...(source ? [source.probabilities[index].toFixed(4)] : []),
              word,
            ])}
            pageSize={10}
            codewords
          />
        </div>
      </div>
    </>
  );
}

export function PrefixCard(): ReactNode {
  const [wanted, setMethod] = useParam("build", "huffman");
  const method = Object.hasOwn(METHODS, wanted) ? (wanted as Method) : "huffman";
  const [name, initial] =
    method === "words" ? ["words", "0 1 10 01"] : ["weights", "0.35 0.2 0.15 0.1 0.1 0.1"];
  const [text, setText] = useParam(name, initial);
  const [radixText, setRadix] = useParam("radix", "2");
  const radix = Math.floor(numberWithin(radixText, 2, 5, 2));
  const { table, fields } = useTableFile(
    `Or drop a CSV or JSON file of ${method === "words" ? "codewords" : "weights"}`,
  );
  const job = useJob("studyCode", { method, text, table, radix });
  return (
    <Card title="Prefix codes">
      <div className={table ? "row" : "row lead"}>
        {!table && (
          <TextField
            label={method === "words" ? "Codewords" : "Weights: counts, decimals or fractions"}
            value={text}
            onChange={setText}
          />
        )}
        <SelectField label="From" value={method} onChange={setMethod}>
          {Object.entries(METHODS).map(([id, label]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </SelectField>
        <SelectField label="Radix" value={String(radix)} onChange={setRadix}>
          {[2, 3, 4, 5].map((value) => (
            <option key={value}>{value}</option>
          ))}
        </SelectField>
      </div>
      {fields}
      <JobStatus job={job} />
      {job.result && <Findings study={job.result} />}
    </Card>
  );
}
