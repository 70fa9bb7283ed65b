import { numberWithin } from "../format.js";
import type { Field } from "./lesson.js";

function readField(field: Field, given: string | null): string {
  if (given === null) return field.initial;
  if (field.kind === "choice")
    return field.options.some(([value]) => value === given) ? given : field.initial;
  if (field.kind !== "slider") return given;
  const value = numberWithin(given, field.min, field.max, Number(field.initial));
  return String(Number.isInteger(field.step ?? 1) ? Math.round(value) : value);
}

/** The value of each field, from a query that anyone may have edited. */
export function readValues(fields: Readonly<Record<string, Field>>, query: string): Record<string, string> {
  const given = new URLSearchParams(query);
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, readField(field, given.get(name))]),
  );
}
