import * as z from "zod/mini";

type Defaulted<Schema extends z.ZodMiniType> = z.ZodMiniDefault<Schema>;

export function integer(least: number, most: number): z.ZodMiniInt {
  return z.int().check(z.gte(least), z.lte(most));
}

/** An option with a default. */
export function option<Schema extends z.ZodMiniType>(
  schema: Schema,
  value: z.core.util.NoUndefined<z.output<Schema>>,
  description: string,
): Defaulted<Schema> {
  return z._default(schema, value).check(z.describe(description));
}

/** An option whose default depends on the others. `usual` is what listings show. */
export function dependent<Schema extends z.ZodMiniType>(
  schema: Schema,
  usual: z.output<Schema>,
  description: string,
): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.meta({ description, default: usual }));
}

/** An option with no default, which a file records only if it is given. */
export function optional<Schema extends z.ZodMiniType>(
  schema: Schema,
  description: string,
): z.ZodMiniOptional<Schema> {
  return z.optional(schema).check(z.describe(description));
}

/** An integer that may have more bits than a number holds, so it stays text. */
export function wideInteger(): z.ZodMiniString<string> {
  return z.string().check(z.regex(/^(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i, "write an integer, like 0x1021."));
}
