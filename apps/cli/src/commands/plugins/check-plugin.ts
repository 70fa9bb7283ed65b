import { loadPlugin } from "@bitloom/container/node";
import { messageOf } from "@bitloom/core";
import type { ConformanceFailure } from "@bitloom/core/testing";
import type { Command } from "commander";
import { Piscina } from "piscina";
import { examples, integerArgument } from "../../arguments.js";
import type { CheckRequest } from "../../check-worker.js";
import { printable } from "../../failure.js";
import { loadCodecs, type PluginOptions, resolvePlugin } from "../../plugins.js";
import { printReport } from "../../report.js";

interface CheckOptions extends PluginOptions {
  readonly timeout: number;
  readonly json?: boolean;
}

interface Outcome {
  readonly id: string;
  readonly kind: CheckRequest["kind"];
  readonly failures: readonly ConformanceFailure[];
}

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
  finishing: "Every loop must end, on damaged input too. If it is only slow, raise --timeout.",
};

export function define(command: Command): void {
  command
    .description("run the conformance kit on a plugin, and explain each failure")
    .argument("<module>", "the plugin, by package name or path")
    .option("--timeout <seconds>", "how long each codec or model may take", integerArgument(1, 86_400), 30)
    .option("--json", "print the results as JSON")
    .addHelpText("after", examples("bitloom check-plugin ./my-plugin"))
    .action(run);
}

async function run(module: string, options: CheckOptions): Promise<void> {
  const url = await resolvePlugin(module);
  const { pluginUrls } = await loadCodecs({ plugin: [...(options.plugin ?? []), url] });
  const plugin = await loadPlugin(url);
  const items = [
    ...(plugin.codecs ?? []).map(({ id }) => ({ id, kind: "codec" as const })),
    ...(plugin.models ?? []).map(({ id }) => ({ id, kind: "model" as const })),
    ...Object.keys(plugin.lazyCodecs ?? {}).map((id) => ({ id, kind: "codec" as const })),
    ...Object.keys(plugin.lazyModels ?? {}).map((id) => ({ id, kind: "model" as const })),
    ...(plugin.presets ?? []).map(({ id }) => ({ id, kind: "preset" as const })),
  ];
  if (items.length === 0) throw new Error(`${plugin.name} has no codecs, models or presets to check.`);

  // The checks run on a thread, which can be stopped if a codec hangs.
  const pool = new Piscina({
    filename: new URL("./check-worker.js", import.meta.url).href,
    minThreads: 0,
    maxThreads: 1,
  });
  const outcomes: Outcome[] = [];
  for (const item of items) {
    const signal = AbortSignal.timeout(1000 * options.timeout);
    const failures: ConformanceFailure[] = await pool
      .run({ ...item, pluginUrls } satisfies CheckRequest, { signal })
      .catch((error: unknown) => {
        const message = signal.aborted
          ? `it was still running after ${options.timeout} s`
          : `it crashed: ${messageOf(error)}`;
        return [{ id: item.id, options: {}, rule: "finishing", input: "one of the inputs", message }];
      });
    outcomes.push({ ...item, failures });
  }
  await pool.destroy();

  const passed = outcomes.every(({ failures }) => failures.length === 0);
  if (!passed) process.exitCode = 1;
  printReport(options.json, { plugin: plugin.name, passed, results: outcomes }, () =>
    printable(outcomes.map(describe).join("\n")),
  );
}

function describe({ id, kind, failures }: Outcome): string {
  const lines = failures.map(({ options, rule, input, message }) => {
    const settings = Object.keys(options).length > 0 ? `, with ${JSON.stringify(options)}` : "";
    return `  ${rule}, on ${input}${settings}: ${message}\n    ${ADVICE[rule] ?? ""}`.trimEnd();
  });
  return [`${id} (${kind}): ${failures.length === 0 ? "passed" : "FAILED"}`, ...lines].join("\n");
}
