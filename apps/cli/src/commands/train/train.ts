import { formatCount } from "@bitloom/core";
import { trainDictionary } from "@bitloom/messages";
import { assertLines, samplesOf } from "@bitloom/messages/samples";
import type { Command } from "commander";
import { examples, sizeArgument } from "../../arguments.js";
import { printable, UsageError, warn } from "../../failure.js";
import { forEachInput, readAll } from "../../io/input.js";
import { writeOutput } from "../../io/output.js";
import { listInputs } from "../../io/tree.js";
import { counted, formatTable, printReport } from "../../report.js";
import { runTrial, type Trial } from "./trial.js";

const LEAST_SIZE = 1024;

interface TrainOptions {
  readonly output: string;
  readonly lines?: boolean;
  readonly recursive?: boolean;
  readonly maxSize?: number;
  readonly force?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("make a dictionary for small messages and files from samples")
    .argument("[file...]", "the samples; standard input if there are none")
    .requiredOption("-o, --output <file>", "where to write the dictionary")
    .option("--lines", "take each line as a sample, and not each file")
    .option("-r, --recursive", "take every file in folders")
    .option("--max-size <size>", "the most bytes in the dictionary (default: 110K)", sizeArgument)
    .option("-f, --force", "overwrite an existing output")
    .option("-q, --quiet", "print only errors")
    .option("--json", "print the result as JSON")
    .addHelpText(
      "after",
      examples(
        "bitloom train --lines events.ndjson -o events.dict",
        "bitloom train -r samples -o orders.dict",
        "bitloom -D orders.dict order.json",
      ),
    )
    .action(run);
}

function describeTrial(trial: Trial): string {
  const cell = (size: number): string => `${formatCount(size)} (${((100 * size) / trial.bytes).toFixed(1)}%)`;
  const rows = (["small", "fast"] as const).map((method) => [
    method,
    cell(trial.without[method]),
    cell(trial.with[method]),
  ]);
  return [
    `Held back in a trial: ${counted(trial.samples, "sample")} of ${formatCount(trial.bytes)} bytes. Each compressed alone:`,
    formatTable(["method", "without the dictionary", "with it"], rows),
  ].join("\n\n");
}

async function run(paths: string[], options: TrainOptions): Promise<void> {
  const { output, lines, maxSize, force } = options;
  if (maxSize !== undefined && maxSize < LEAST_SIZE) throw new UsageError("--max-size must be at least 1K.");
  if (output === "-")
    throw new UsageError("train prints its report on standard output. Name a file with -o.");
  const inputs = listInputs(paths, options, () => true);
  const files: Uint8Array[] = [];
  if (inputs.length > 0) {
    await forEachInput(inputs, async (input) => {
      const file = await readAll(input.chunks());
      if (lines) assertLines(file);
      files.push(file);
    });
  }
  if (process.exitCode) throw new Error("no dictionary was written, since some samples could not be read.");

  const samples = samplesOf(files, lines);
  let count = 0;
  let bytes = 0;
  for (const sample of samples) {
    count++;
    bytes += sample.length;
  }
  const dictionary = trainDictionary(samples, { maxSize });
  await writeOutput(output, [dictionary], { force });
  if (count === 1)
    warn(`there is one sample, so none could be held back.${lines ? "" : " Did you mean --lines?"}`);
  if (options.quiet && !options.json) return;

  const heldBack = count > 1 ? runTrial(samples, count, bytes, { maxSize }) : undefined;
  printReport(
    options.json,
    { file: output, size: dictionary.length, samples: count, bytes, heldBack },
    () => [
      `${printable(output)}: ${formatCount(dictionary.length)} bytes, from ${counted(count, "sample")} of ${formatCount(bytes)} bytes.`,
      ...(heldBack ? [describeTrial(heldBack)] : []),
    ],
  );
}
