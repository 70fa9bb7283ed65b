import * as z from "zod/mini";

/** The codes from 1 whose words grow as the logarithm, so that no distance is too far for them. */
const CODES = [
  "elias-gamma",
  "elias-delta",
  "elias-omega",
  "monotone",
  "fibonacci",
  "levenshtein-positive",
  "levenshtein-simplified",
] as const;

type CodeName = (typeof CODES)[number];

export function codeOptions(usual: CodeName): z.ZodMiniObject<{ code: z.ZodMiniType<CodeName> }> {
  return z.strictObject({
    code: z._default(z.enum(CODES), usual).check(z.describe("The integer code of the distances.")),
  });
}
