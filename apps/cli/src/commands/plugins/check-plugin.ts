import { channelModels } from "@bitloom/channel";
import { loadPlugin } from "@bitloom/container/node";
import { messageOf } from "@bitloom/core";
import type { ConformanceFailure } from "@bitloom/core/testing";
import type { Command } from "commander";
import { Piscina } from "piscina";
import { examples, integerArgument } from "../../arguments.js";
import type { CheckRequest } from "../../check-worker.js";
import { printable } from "../../failure.js";
import { resolvePlugin } from "../../plugins/resolve.js";
import { loadCodecs, type PluginOptions } from "../../plugins.js";
import { printReport } from "../../report.js";

interface CheckOptions extends PluginOptions {
  readonly timeout: number;
  readonly json?: boolean;
}

interface Outcome {
  readonly id: string;
  readonly kind: CheckRequest["kind"];
  readonly failures: readonly ConformanceFailure[];
  /** Why it was not checked. */
  readonly skipped?: string;
}

const NO_OPTIONS = "no values were found for its options. Give them defaults.";

/** What each rule is for, or how it is usually broken. */
const ADVICE: Readonly<Record<string, string>> = {
  "round trip":
    "Decoding must give back every input, the empty one too, from the encoded bytes and the options alone.",
  "input is not modified": "The caller may still need its bytes. Work on a copy.",
  "views with an offset":
    "The input may be part of a larger buffer: use its byteOffset and length with its buffer.",
  "input is not kept":
    "The caller may reuse its buffer. Copy with new Uint8Array(input): a Buffer's slice() does not.",
  "calls are independent": "Keep no state between calls, and return no buffer that a later call reuses.",
  "damaged input":
    "Check each length and index before using it, and throw CorruptDataError or TruncatedDataError.",
  "output limit":
    "A few bytes must not be able to claim all memory. Call checkOutputSize(size, context.maxOutput).",
  "offered memory": "What `allocate` gives is not zeroed, and may start anywhere in its buffer.",
  tracing: "Steps must be plain data, and must not change the result.",
  declarations:
    "maxBlockSize and elementSize give whole numbers from 1, memory gives bytes, and describeLoss text.",
  options: "A pipeline may name the codec with no options.",
  "recorded options":
    "A file records the parsed options, and its reader parses them again. Convert a value in encode and decode, not in the schema.",
  link: "A link's encode takes and gives a Uint8Array of 0 and 1. Its decode gives a Float32Array with a value for each data bit, which is positive for a 0.",
  "soft values":
    "A channel's send gives a Float32Array with ln(P(0) / P(1)) for each bit, and leaves the bits as they are.",
  "same seed": "A channel must draw on the `random` that it is opened with, and on nothing else.",
  limit: "A channel's limit gives a finite value of its parameter, or undefined.",
  finishing: "Every loop must end, on damaged input too. If it is only slow, raise --timeout.",
};

export function define(command: Command): void {
  command
    .description("run the conformance kit on a plugin, and explain each failure")
    .argument("<module>", "the plugin, by package name or path")
    .option(
      "--timeout <seconds>",
      "how long each codec, model or channel may take",
      integerArgument(1, 86_400),
      30,
    )
    .option("--json", "print the results as JSON")
    .addHelpText("after", examples("bitloom check-plugin ./my-plugin"))
    .action(run);
}

async function run(module: string, options: CheckOptions): Promise<void> {
  const url = await resolvePlugin(module);
  const { pluginUrls } = await loadCodecs({ plugin: [...(options.plugin ?? []), url] }, channelModels);
  const plugin = await loadPlugin(url);
  const items = [
    ...(plugin.codecs ?? []).map(({ id }) => ({ id, kind: "codec" as const })),
    ...(plugin.models ?? []).map(({ id }) => ({ id, kind: "model" as const })),
    ...Object.keys(plugin.lazyCodecs ?? {}).map((id) => ({ id, kind: "codec" as const })),
    ...Object.keys(plugin.lazyModels ?? {}).map((id) => ({ id, kind: "model" as const })),
    ...(plugin.presets ?? []).map(({ id }) => ({ id, kind: "preset" as const })),
    ...(plugin.channels ?? []).map(({ id }) => ({ id, kind: "channel" as const })),
  ];
  if (items.length === 0)
    throw new Error(`${plugin.name} has no codecs, models, presets or channels to check.`);

  // The checks run on a thread, which can be stopped if a codec hangs.
  const pool = new Piscina({
    filename: new URL("./check-worker.js", import.meta.url).href,
    minThreads: 0,
    maxThreads: 1,
  });
  const outcomes: Outcome[] = [];
  for (const item of items) {
    const signal = AbortSignal.timeout(1000 * options.timeout);
    const failures: ConformanceFailure[] | undefined = await pool
      .run({ ...item, pluginUrls } satisfies CheckRequest, { signal })
      .catch((error: unknown) => {
        const message = signal.aborted
          ? `it was still running after ${options.timeout} s`
          : `it crashed: ${messageOf(error)}`;
        return [{ id: item.id, options: {}, rule: "finishing", input: "one of the inputs", message }];
      });
    outcomes.push(failures ? { ...item, failures } : { ...item, failures: [], skipped: NO_OPTIONS });
  }
  await pool.destroy();

  const passed = outcomes.every(({ failures }) => failures.length === 0);
  if (!passed) process.exitCode = 1;
  printReport(options.json, { plugin: plugin.name, passed, results: outcomes }, () =>
    printable(outcomes.map(describe).join("\n")),
  );
}

function describe({ id, kind, failures, skipped }: Outcome): string {
  if (skipped) return `${id} (${kind}): not checked, since ${skipped}`;
  const lines = failures.map(({ options, rule, input, message }) => {
    const settings = Object.keys(options).length > 0 ? `, with ${JSON.stringify(options)}` : "";
    return `  ${rule}, on ${input}${settings}: ${message}\n    ${ADVICE[rule] ?? ""}`.trimEnd();
  });
  return [`${id} (${kind}): ${failures.length === 0 ? "passed" : "FAILED"}`, ...lines].join("\n");
}
