import { type ReactNode, useMemo } from "react";
import { formatBytes } from "../format.js";
import { SAMPLES } from "../samples.js";
import type { ViewProps } from "../shell/context.js";
import { setParams, useParam } from "../shell/use-param.js";
import { Card } from "./card.js";
import { DropZone, SelectField, TextField } from "./fields.js";
import { ErrorMessage } from "./job-status.js";

/** The data to work on, and the card in which it is chosen. */
export interface ChosenInput {
  readonly blob: Blob;
  readonly name: string;
  readonly card: ReactNode;
}

const OWN = "own";

export function useInput(
  { file, setFile }: Pick<ViewProps, "file" | "setFile">,
  initialSample: string,
): ChosenInput {
  const [id] = useParam("sample", initialSample);
  const [typed] = useParam("text", "");
  const sample = SAMPLES.find((candidate) => candidate.id === id);
  const text = sample ? sample.text : typed;
  const blob = useMemo(() => file ?? new Blob([sample?.bytes?.() ?? text ?? ""]), [file, sample, text]);

  const pick = (picked: string): void => {
    setFile(undefined);
    setParams({ sample: picked, text: picked === OWN ? text : undefined });
  };
  const card = (
    <Card title="Input" tools={<span className="hint">{formatBytes(blob.size)}</span>}>
      {!sample && id !== OWN && <ErrorMessage>This link names a sample that does not exist.</ErrorMessage>}
      {file ? (
        <p className="message">
          <span>
            <b>{file.name}</b> stays on your machine, so it is not part of the link.
          </span>
          <button type="button" onClick={() => setFile(undefined)}>
            Remove
          </button>
        </p>
      ) : (
        <>
          <SelectField label="Sample" value={sample?.id ?? OWN} onChange={pick}>
            {SAMPLES.map((option) => (
              <option key={option.id} value={option.id}>
                {option.label}
              </option>
            ))}
            <option value={OWN}>Your own text</option>
          </SelectField>
          {text !== undefined && (
            <TextField
              label="Text"
              rows={9}
              value={text}
              onChange={(next) => setParams({ sample: OWN, text: next })}
            />
          )}
        </>
      )}
      <DropZone label="Drop a file here, or choose one" onFile={setFile} />
    </Card>
  );
  return { blob, name: file?.name ?? `${sample?.id ?? "input"}.${text === undefined ? "dat" : "txt"}`, card };
}
