import { type $ZodType, safeParse } from "zod/v4/core";
import type { OptionsSchema } from "../codec.js";

/** Values to try on each option, since the default may be the one value that parsing leaves alone. */
const PROBES: readonly unknown[] = [0, 1, 2, 3, 5, 8, 12, 16, 100, 1000, -1, 0.5, true, false, "a", "Ab "];

/** What a value is once a file has recorded it as text: the first of the text's readings that the option takes. */
function asRecorded(field: $ZodType, value: unknown): unknown {
  const text = String(value);
  const readings = [text, Number(text), ...(/^(true|false)$/.test(text) ? [text === "true"] : [])];
  return readings.find((reading) => safeParse(field, reading).success) ?? value;
}

function findChange(schema: OptionsSchema, parsed: Record<string, unknown>): string | undefined {
  const fields = Object.entries(schema._zod.def.shape).filter(([name]) => parsed[name] !== undefined);
  const recorded = Object.fromEntries(fields.map(([name, field]) => [name, asRecorded(field, parsed[name])]));
  const again = safeParse(schema, recorded);
  const changed = again.success
    ? fields.find(([name]) => again.data[name] !== parsed[name])?.[0]
    : String(again.error.issues[0].path[0] ?? fields[0]?.[0]);
  if (changed === undefined) return undefined;
  const fate = again.success ? `reads back as ${JSON.stringify(again.data[changed])}` : "is then refused";
  return `the option ${changed} changes when parsed: a file records ${JSON.stringify(parsed[changed])}, which ${fate}`;
}

/** A file records its options as they are after parsing, and its reader parses them again. That must change nothing. */
export function checkRecordedOptions(schema: OptionsSchema, given: object): string | undefined {
  const variants = Object.entries(schema._zod.def.shape).flatMap(([name, field]) => {
    const { minimum, maximum } = field._zod.bag;
    const values = [...PROBES, ...(field._zod.values ?? []), minimum, maximum];
    return values.map((value) => ({ ...given, [name]: value }));
  });
  for (const options of [given, ...variants]) {
    const { data } = safeParse(schema, options);
    const change = data && findChange(schema, data);
    if (change) return change;
  }
  return undefined;
}
