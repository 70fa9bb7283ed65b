import { equalBytes, formatCount } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { type Explanation, formatPipeline, type Message, type Registry } from "@bitloom/registry";
import { describeError, reportFailure, UsageError } from "../../failure.js";
import { formatTable, printReport } from "../../report.js";
import { describeText, explainAsAsked, readText, type TextOptions } from "./text-options.js";

interface CompareTextOptions extends TextOptions {
  readonly pipeline?: readonly string[];
  readonly all?: boolean;
  readonly json?: boolean;
}

interface Trial {
  readonly pipeline: string;
  readonly bits?: number;
  /** How the bits were counted: from a model's information, from the steps, or from the whole output. */
  readonly counted?: "information" | "steps" | "output";
  readonly information?: number;
  readonly error?: string;
}

/** The rows of the classic comparison that are not one codec with its defaults. */
const CLASSIC_METHODS = [
  "ppm:order=5,escape=a,update=full",
  "ppm:order=5,escape=d,update=full",
  "bwt+mtf+enumerative",
  "bwt+distance+enumerative",
];

const COUNTED = { information: "information, rounded up, + 1", steps: "payload", output: "whole output" };

function allMethods(registry: Registry, withExamples: boolean | undefined): string[] {
  const compressors = registry.codecs.map(({ codec }) => codec).filter(({ role }) => role === "compress");
  const methods = [...compressors, ...registry.models.map(({ model }) => model)].flatMap(
    ({ id, examples = [] }) => [
      id,
      ...(withExamples ? examples.map((options) => formatPipeline([{ id, options }])) : []),
    ],
  );
  return [...new Set([...methods, ...CLASSIC_METHODS])];
}

/** Sets methods side by side on a short text, in the bits that a textbook would count. */
export function compareText(registry: Registry, options: CompareTextOptions): void {
  const message = readText(options);
  const { symbols } = message;
  const uncoded = explainAsAsked(registry, "store", message).bits;
  const results = (options.pipeline ?? allMethods(registry, options.all)).map((pipeline): Trial => {
    try {
      return tryMethod(registry, pipeline, message);
    } catch (error) {
      if (error instanceof UsageError && options.pipeline) throw error;
      reportFailure(error, pipeline);
      return { pipeline, error: describeError(error) };
    }
  });
  if (!options.pipeline) results.sort((a, b) => (b.bits ?? 0) - (a.bits ?? 0));
  const entropy = empiricalEntropy(symbols);
  printReport(options.json, { text: options.text, length: symbols.length, uncoded, entropy, results }, () => {
    const rate = (bits: number): string => (symbols.length > 0 ? (bits / symbols.length).toFixed(3) : "");
    const rows = results.map(({ pipeline, bits, counted }) =>
      bits === undefined
        ? [pipeline, "", "", "failed"]
        : [pipeline, formatCount(bits), rate(bits), COUNTED[counted ?? "steps"]],
    );
    const table = formatTable(
      ["method", "bits", message.alphabet ? "bits/letter" : "bits/byte", "counted as"],
      [
        ["no coding", formatCount(uncoded), rate(uncoded), ""],
        ...rows,
        [
          "order-0 entropy",
          (entropy * symbols.length).toFixed(1),
          entropy.toFixed(3),
          "the letters' counts are free",
        ],
      ],
    );
    return `${describeText(message)}\n\n${table}`;
  });
}

function tryMethod(registry: Registry, pipeline: string, message: Message): Trial {
  const explanation = explainAsAsked(registry, pipeline, message);
  checkRoundTrips(registry, explanation);
  const { stages, bits, information } = explanation;
  const last = stages.at(-1);
  const counted = last?.itemised ? "steps" : "output";
  return { pipeline, bits, counted: last?.role === "model" ? "information" : counted, information };
}

function checkRoundTrips(registry: Registry, { stages }: Explanation): void {
  for (const { stage, role, input, output, alphabetSize } of stages) {
    if (!output || role === "lossy") continue;
    const restored = registry.resolve(stage).decode(Uint8Array.from(output), { alphabetSize });
    if (!equalBytes(restored, Uint8Array.from(input))) throw new Error("the round trip failed.");
  }
}
