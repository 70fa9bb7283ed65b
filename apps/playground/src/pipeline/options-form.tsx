import type { Options } from "@bitloom/core";
import { describeValues, type OptionInfo } from "@bitloom/registry";
import type { ReactNode } from "react";
import type { CatalogEntry } from "../catalog.js";
import { SelectField, TextField } from "../parts/fields.js";

interface OptionsFormProps {
  readonly entry: CatalogEntry;
  readonly catalog: readonly CatalogEntry[];
  readonly options: Options;
  onChange(options: Options): void;
}

const MODEL_PREFIX = "model.";

/** A field for each option in a codec's schema, and in that of its model. An empty field means the default. */
export function OptionsForm({ entry, catalog, options, onChange }: OptionsFormProps): ReactNode {
  const keyOf = (name: string): string =>
    Object.keys(options).find((key) => key.toLowerCase() === name.toLowerCase()) ?? name;
  const textOf = (name: string): string =>
    Object.hasOwn(options, keyOf(name)) ? String(options[keyOf(name)]) : "";
  const fields: [string, OptionInfo][] = Object.entries(entry.options);
  const models = entry.usesModel ? catalog.filter(({ role }) => role === "model") : [];
  const model = models.find(
    ({ id }) => id === (textOf("model").toLowerCase() || entry.options.model?.default),
  );
  for (const [name, info] of Object.entries(model?.options ?? {})) fields.push([MODEL_PREFIX + name, info]);

  const set = (name: string, value: string): void => {
    // Another model has other options.
    const kept = Object.entries({ ...options, [keyOf(name)]: value }).filter(
      ([key]) => name !== "model" || !key.startsWith(MODEL_PREFIX),
    );
    onChange(Object.fromEntries(kept.filter(([, text]) => text !== "")));
  };

  if (fields.length === 0) return null;
  return (
    <div className="options">
      {fields.map(([name, info]) => {
        const shared = {
          label: name,
          value: textOf(name),
          hint: `${info.description ?? ""} (${describeValues(info)})`,
          onChange: (value: string) => set(name, value),
        };
        const choices =
          name === "model" && entry.usesModel
            ? models.map(({ id }) => id)
            : (info.enum ?? (info.type === "boolean" ? [true, false] : undefined));
        if (!choices) return <TextField key={name} {...shared} placeholder={String(info.default ?? "")} />;
        return (
          <SelectField
            key={name}
            {...shared}
            value={shared.value.toLowerCase() === String(info.default) ? "" : shared.value}
          >
            <option value="">{String(info.default ?? "")}</option>
            {choices
              .filter((choice) => choice !== info.default)
              .map((choice) => (
                <option key={String(choice)}>{String(choice)}</option>
              ))}
          </SelectField>
        );
      })}
    </div>
  );
}
