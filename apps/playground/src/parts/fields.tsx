import { type ReactNode, useId, useState } from "react";
import type { CatalogEntry } from "../worker/catalog.js";

interface FieldProps {
  readonly label: string;
  readonly value: string;
  onChange(value: string): void;
  readonly hint?: string;
}

export function TextField({
  label,
  value,
  onChange,
  hint,
  placeholder,
  rows,
}: FieldProps & { readonly placeholder?: string; readonly rows?: number }): ReactNode {
  const id = useId();
  const Control = rows ? "textarea" : "input";
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Control
        id={id}
        value={value}
        rows={rows}
        placeholder={placeholder}
        title={hint}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}

export function SelectField({
  label,
  value,
  onChange,
  hint,
  children,
}: FieldProps & { readonly children: ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} title={hint} onChange={(event) => onChange(event.target.value)}>
        {children}
      </select>
    </div>
  );
}

/** A few choices side by side, as radio buttons. */
export function Choice({
  label,
  value,
  onChange,
  options,
}: FieldProps & { readonly options: readonly (readonly [value: string, label: string])[] }): ReactNode {
  const name = useId();
  return (
    <fieldset className="choice" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </fieldset>
  );
}

const GROUPS: Readonly<Record<CatalogEntry["role"], string>> = {
  preset: "Presets",
  lossy: "Lossy",
  transform: "Transforms",
  compress: "Compressors",
  model: "Models",
  protect: "Channel codes",
};

/** Picks an id from the registry. It acts on its button, so the arrow keys can pass over choices freely. */
export function CodecPicker({
  label,
  action,
  entries,
  onPick,
}: {
  readonly label: string;
  readonly action: string;
  readonly entries: readonly CatalogEntry[];
  onPick(entry: CatalogEntry): void;
}): ReactNode {
  const [key, setKey] = useState("");
  const keyOf = ({ role, id }: CatalogEntry): string => `${role} ${id}`;
  const groups = Object.entries(GROUPS).map(([role, title]) => ({
    title,
    members: entries.filter((entry) => entry.role === role),
  }));
  const picked = entries.find((entry) => keyOf(entry) === key) ?? groups.flatMap(({ members }) => members)[0];
  return (
    <div className="picker">
      <SelectField label={label} value={keyOf(picked)} onChange={setKey} hint={picked.summary}>
        {groups
          .filter(({ members }) => members.length > 0)
          .map(({ title, members }) => (
            <optgroup key={title} label={title}>
              {members.map((entry) => (
                <option key={entry.id} value={keyOf(entry)}>
                  {entry.id}
                </option>
              ))}
            </optgroup>
          ))}
      </SelectField>
      <button type="button" onClick={() => onPick(picked)}>
        {action}
      </button>
    </div>
  );
}

/** Takes a file that is dropped on it or chosen through it. */
export function DropZone({
  label,
  accept,
  onFile,
}: {
  readonly label: string;
  readonly accept?: string;
  onFile(file: File): void;
}): ReactNode {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null): void => {
    setOver(false);
    if (files?.[0]) onFile(files[0]);
  };
  return (
    <label
      className={over ? "drop over" : "drop"}
      onDragOver={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => take(event.dataTransfer.files)}
    >
      {label}
      <input
        type="file"
        accept={accept}
        onChange={({ target }) => {
          take(target.files);
          target.value = "";
        }}
      />
    </label>
  );
}
