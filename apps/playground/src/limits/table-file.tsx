import { type ReactNode, useMemo, useState } from "react";
import { TextField } from "../parts/fields.js";
import { FileField } from "../parts/file-field.js";
import type { TableFile } from "../worker/tables.js";

/** A dropped table, with what it cannot say of itself, and the fields that take both. */
export function useTableFile(label: string): { table?: TableFile; fields: ReactNode } {
  const [file, setFile] = useState<File>();
  const [columns, setColumns] = useState("");
  const [encoding, setEncoding] = useState("");
  const table = useMemo(
    () =>
      file && {
        file,
        columns: columns
          .split(",")
          .map((name) => name.trim())
          .filter(Boolean),
        encoding: encoding.trim() || undefined,
      },
    [file, columns, encoding],
  );
  const take = (next: File | undefined): void => {
    setFile(next);
    setColumns("");
    setEncoding("");
  };
  const fields = (
    <>
      <FileField label={label} file={file} onChange={take} />
      {file && (
        <div className="row pair">
          <TextField
            label="Columns (--column)"
            value={columns}
            onChange={setColumns}
            placeholder="all"
            hint="Headings, or places from 1, with commas between them."
          />
          <TextField
            label="Encoding (--encoding)"
            value={encoding}
            onChange={setEncoding}
            placeholder="Unicode"
            hint="Such as cp1251 or gbk."
          />
        </div>
      )}
    </>
  );
  return { table, fields };
}

/** What the reader assumed or left out. */
export function Notes({ notes = [] }: { readonly notes?: readonly string[] }): ReactNode {
  return notes.map((note) => (
    <p key={note} className="message warning" role="status">
      Note: {note}
    </p>
  ));
}
