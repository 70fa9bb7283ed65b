import { type RateBound, rateBound } from "@bitloom/measures/named";
import { type Explanation, type Message, parsePipeline, type StageTables, tabulate } from "@bitloom/registry";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { printable } from "../../failure.js";
import { loadCodecs, type PluginOptions } from "../../plugins.js";
import { counted, formatTable, printReport } from "../../report.js";
import {
  alphabetOption,
  describeText,
  explainAsAsked,
  lettersOption,
  readText,
  type TextOptions,
} from "./text-options.js";

interface ExplainOptions extends PluginOptions, TextOptions {
  readonly pipeline: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("show the steps that a pipeline or a model takes on a short text")
    .requiredOption("-p, --pipeline <pipeline>", "the stages to run; the last may be a model, such as kt")
    .requiredOption("--text <text>", "the text to encode")
    .addOption(alphabetOption())
    .addOption(lettersOption())
    .option("--json", "print the steps as JSON")
    .addHelpText(
      "after",
      examples(
        "bitloom explain -p huffman --text abracadabra",
        "bitloom explain -p ppm:order=2,escape=d --text abracadabra",
        "bitloom explain -p hamming --text 1011 --alphabet 01",
      ),
    )
    .action(run);
}

async function run(options: ExplainOptions): Promise<void> {
  const message = readText(options);
  const { registry } = await loadCodecs(options);
  const explanation = explainAsAsked(registry, options.pipeline, message);
  const { stages, ...totals } = explanation;
  const bound = rateBound(parsePipeline(explanation.pipeline), message.symbols, message.alphabetSize);
  const report = {
    ...totals,
    bound: bound && { ...bound, bits: bound.rate * message.symbols.length },
    alphabet: message.alphabet,
    stages: stages.map(({ steps: _, ...stage }) => stage),
    steps: stages.flatMap(({ steps }, stage) => steps.map((step) => ({ stage, ...step }))),
  };
  printReport(options.json, report, () => [
    describe(explanation, message),
    ...(bound ? [describeBound(bound, message)] : []),
  ]);
}

function describe(explanation: Explanation, message: Message): string {
  const stages = tabulate(explanation, message.alphabet);
  const sections = stages.map((stage, index) =>
    describeStage(
      stage,
      stages.length > 1 ? `Stage ${index + 1} of ${stages.length}: ` : "",
      message.symbols.length === 0,
    ),
  );
  return printable([describeText(message), ...sections, describeTotal(explanation, message)].join("\n\n"));
}

function describeStage({ stage, tables, results }: StageTables, prefix: string, empty: boolean): string {
  const body = tables.map(({ title, head, rows }) => `${title}\n${formatTable(head, rows)}`);
  if (body.length === 0 && !empty) body.push("This stage does not report its steps.");
  const lines = results.map(([label, value]) => `${label}: ${value}`.trimEnd());
  return [`== ${prefix}${stage}`, ...body, lines.join("\n")].join("\n\n");
}

function describeTotal({ stages, bits }: Explanation, { symbols, alphabet }: Message): string {
  const last = stages.at(-1);
  const rate =
    symbols.length > 0 ? `, ${(bits / symbols.length).toFixed(3)} a ${alphabet ? "letter" : "byte"}` : "";
  const total = `Total: ${counted(bits, "bit")}${rate}`;
  if (last?.role === "model")
    return `${total}, as an arithmetic codeword: the information rounded up, plus 1.`;
  return last && !last.itemised ? `${total}, counting the whole output.` : `${total}.`;
}

function describeBound(
  { equation, formula, entropy, rate, plus }: RateBound,
  { symbols, alphabet }: Message,
): string {
  const bound = `${(rate * symbols.length).toFixed(1)} bits, ${rate.toFixed(3)} a ${alphabet ? "letter" : "byte"}`;
  return `Bound: ${bound}${plus ? `, plus ${plus}` : ""}. That is (${equation}), ${formula}, with the text's own H = ${entropy.toFixed(3)}.`;
}
