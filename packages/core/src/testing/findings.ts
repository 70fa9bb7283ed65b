import { safeParse } from "zod/v4/core";
import type { Descriptor, Options } from "../codec.js";
import { BadOptionsError, messageOf } from "../errors.js";
import { checkRecordedOptions } from "./check-options.js";

/** One way in which a codec or a model breaks its contract. */
export interface ConformanceFailure {
  readonly id: string;
  readonly options: Options;
  /** The rule that was broken, such as "round trip". */
  readonly rule: string;
  /** The first input that broke it. */
  readonly input: string;
  readonly message: string;
}

/** Runs a check of a rule on an input. The check returns or throws what is wrong, if anything is. */
export type Check = (rule: string, input: string, check: () => string | undefined) => void;

/** Runs checks under each set of options, and keeps the first failure of each rule. */
export function collectFailures(
  descriptor: Descriptor,
  optionSets: readonly Options[] | undefined,
  runChecks: (options: Record<string, unknown>, check: Check) => void,
): ConformanceFailure[] {
  if (typeof descriptor?.id !== "string")
    throw new BadOptionsError("this has no id. Check one codec or model, not a whole plugin or module.");
  if (optionSets && !(Array.isArray(optionSets) && optionSets.length > 0))
    throw new BadOptionsError("`options` must be an array of at least one set of options, such as [{}].");
  const { id, options: schema, examples = [] } = descriptor;
  const hasDefaults = !schema || safeParse(schema, {}).success || examples.length === 0;
  return (optionSets ?? (hasDefaults ? [{}, ...examples] : examples)).flatMap((options) => {
    const failures = new Map<string, ConformanceFailure>();
    const check: Check = (rule, input, run) => {
      if (failures.has(rule)) return;
      let message: string | undefined;
      try {
        message = run();
      } catch (error) {
        message = `it threw ${error instanceof Error ? error.name : "a value"}: ${messageOf(error)}`;
      }
      if (message) failures.set(rule, { id, options, rule, input, message });
    };
    const parsed = schema ? safeParse(schema, options) : { data: {} };
    if (schema) check("recorded options", "its schema", () => checkRecordedOptions(schema, options));
    if (parsed.data) runChecks(parsed.data, check);
    else check("options", "none", () => "its schema refuses them; give defaults, or valid `examples`");
    return [...failures.values()];
  });
}
