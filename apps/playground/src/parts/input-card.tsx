import { formatOfName } from "bitloom/formats";
import { type ReactNode, useMemo } from "react";
import { SPELLINGS, spellBytes } from "../bytes/spelling.js";
import { useTyped } from "../bytes/use-typed.js";
import { formatBytes } from "../format.js";
import { SAMPLES } from "../samples.js";
import { keep, useKept } from "../shell/use-kept.js";
import { addressWith, setParams, useParam } from "../shell/use-param.js";
import { Card } from "./card.js";
import { Choice, SelectField, TextField } from "./fields.js";
import { FileField } from "./file-field.js";
import { ErrorMessage } from "./job-status.js";

/** The data to work on, and the card in which it is chosen. */
export interface ChosenInput {
  /** Absent while the hex or base64 is malformed. */
  readonly blob?: Blob;
  readonly name: string;
  readonly card: ReactNode;
}

const OWN = "own";

function RestoreOffer({ file }: { readonly file: File }): ReactNode {
  const format = formatOfName(file.name);
  if (format ? format.tool : !/\.(blm|raw)$/i.test(file.name)) return null;
  return (
    <p className="message warning">
      This file seems to be compressed already.
      <a href={addressWith({ view: "restore" })} onClick={() => keep({ archive: file, input: undefined })}>
        Restore it
      </a>
    </p>
  );
}

export function useInput(initialSample: string): ChosenInput {
  const [file, setFile] = useKept("input");
  const [id] = useParam("sample", initialSample);
  const [own] = useParam("text", "");
  const [wanted, setSpelling] = useParam("spelling", "text");
  const [spelling, spellingName] = SPELLINGS.find(([name]) => name === wanted) ?? SPELLINGS[0];
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  // A sample keeps its bytes whatever the spelling. One's own text stays as it was typed, and is read anew.
  const text = useMemo(
    () => (sample ? sample.text && spellBytes(new TextEncoder().encode(sample.text), spelling) : own),
    [sample, own, spelling],
  );
  const typed = useTyped(text ?? "", spelling);
  const generated = useMemo(() => sample?.bytes && new Blob([sample.bytes()]), [sample]);
  const blob = file ?? generated ?? typed.blob;

  const card = (
    <Card title="Input" tools={blob && <span className="hint">{formatBytes(blob.size)}</span>}>
      {!sample && id !== OWN && <ErrorMessage>This link names a sample that does not exist.</ErrorMessage>}
      {!file && (
        <>
          <div className="row source">
            <SelectField
              label="Sample"
              value={sample?.id ?? OWN}
              onChange={(picked) => setParams({ sample: picked, text: picked === OWN ? text : undefined })}
            >
              {SAMPLES.map((option) => (
                <option key={option.id} value={option.id}>
                  {option.label}
                </option>
              ))}
              <option value={OWN}>Your own</option>
            </SelectField>
            {text !== undefined && (
              <Choice label="Input is" value={spelling} onChange={setSpelling} options={SPELLINGS} />
            )}
          </div>
          {text !== undefined && (
            <TextField
              label={spellingName}
              rows={9}
              value={text}
              onChange={(next) => setParams({ sample: OWN, text: next })}
            />
          )}
          {!blob && <ErrorMessage>{typed.error}</ErrorMessage>}
        </>
      )}
      <FileField label="Drop a file here, or choose one" file={file} onChange={setFile} />
      {file && <RestoreOffer file={file} />}
      {file && <p className="hint">The file stays on your machine, so it is not part of the link.</p>}
    </Card>
  );
  const isText = sample ? text !== undefined : spelling === "text";
  return { blob, name: file?.name ?? `${sample?.id ?? "input"}.${isText ? "txt" : "dat"}`, card };
}
