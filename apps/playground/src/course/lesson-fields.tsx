import { type ReactNode, useId } from "react";
import { Choice, SelectField, TextField } from "../parts/fields.js";
import type { Field } from "./lesson.js";

/** Choices stand side by side while their labels together are no longer than this. */
const SIDE_BY_SIDE = 32;

interface Props {
  readonly field: Field;
  readonly value: string;
  onChange(value: string): void;
}

export function LessonField({ field, value, onChange }: Props): ReactNode {
  const id = useId();
  const shared = { label: field.label, value, onChange };
  switch (field.kind) {
    case "hidden":
      return null;
    case "text":
      return (
        <div className={field.initial.length > 12 ? "long" : "short"}>
          <TextField {...shared} placeholder={field.placeholder} rows={field.rows} />
        </div>
      );
    case "slider":
      return (
        <div className="field short">
          <label htmlFor={id}>
            {field.label}: <b>{value}</b>
          </label>
          <input
            id={id}
            type="range"
            min={field.min}
            max={field.max}
            step={field.step}
            value={value}
            onChange={(event) => onChange(event.target.value)}
          />
        </div>
      );
    case "choice":
      return field.options.map(([, label]) => label).join("").length <= SIDE_BY_SIDE ? (
        <div className="field">
          <span aria-hidden="true">{field.label}</span>
          <Choice {...shared} options={field.options} />
        </div>
      ) : (
        <SelectField {...shared}>
          {field.options.map(([option, label]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </SelectField>
      );
  }
}
