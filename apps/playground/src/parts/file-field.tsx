import type { ReactNode } from "react";
import { formatBytes } from "../format.js";
import { useKept } from "../shell/use-kept.js";
import { DropZone } from "./fields.js";

interface FileFieldProps {
  /** What the drop zone says while there is no file. */
  readonly label: string;
  /** What the file is for, where that is not plain. */
  readonly noun?: string;
  readonly file: File | undefined;
  onChange(file: File | undefined): void;
}

/** A drop zone, which names its file once it has one. */
export function FileField({ label, noun, file, onChange }: FileFieldProps): ReactNode {
  return (
    <div className="file-field">
      <DropZone
        label={file ? `${noun ? `${noun}: ` : ""}${file.name}, ${formatBytes(file.size)}` : label}
        onFile={onChange}
      />
      {file && (
        <button type="button" aria-label={`Remove ${file.name}`} onClick={() => onChange(undefined)}>
          Remove
        </button>
      )}
    </div>
  );
}

/** The files that a .blm file may refer to, in both directions, and the fields that take them. */
export function useReferences(): { dictionary?: File; base?: File; fields: ReactNode } {
  const [dictionary, setDictionary] = useKept("dictionary");
  const [base, setBase] = useKept("base");
  const fields = (
    <>
      <FileField
        label="Drop a trained dictionary"
        noun="Dictionary"
        file={dictionary}
        onChange={setDictionary}
      />
      <FileField
        label="Drop an older version, for a patch"
        noun="Older version"
        file={base}
        onChange={setBase}
      />
    </>
  );
  return { dictionary, base, fields };
}
