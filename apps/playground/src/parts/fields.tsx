import { type ReactNode, useId, useState } from "react";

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
  lines,
}: FieldProps & {
  readonly placeholder?: string;
  readonly rows?: number;
  /** Whether each line is an item, which must not seem to be two. */
  readonly lines?: boolean;
}): ReactNode {
  const id = useId();
  const Control = rows ? "textarea" : "input";
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <Control
        id={id}
        value={value}
        rows={rows}
        wrap={lines ? "off" : undefined}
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
