import { formatCount } from "@bitloom/core";
import { type Command, Option } from "commander";
import { examples, threadsOption } from "../arguments.js";
import { describeError, printable, reportFailure, say } from "../failure.js";
import type { DecompressTask } from "../formats/format.js";
import { detectFormat } from "../formats/index.js";
import { type Input, inputName, withInput } from "../io/input.js";
import { startProgress, withProgress } from "../io/progress.js";
import { withPool } from "../plugins.js";
import { addReadOptions, prepareReading, type ReadOptions } from "../reading.js";
import { printReport } from "../report.js";

interface TestOptions extends ReadOptions {
  readonly json?: boolean;
}

interface Verdict {
  readonly file: string;
  readonly status: "clean" | "lost";
  readonly format?: string;
  readonly size?: number;
  readonly error?: string;
}

export function define(command: Command): void {
  command
    .description("check that compressed files decode, and write nothing")
    .argument("[file...]", "files to check; - or none for standard input");
  addReadOptions(command)
    .addOption(threadsOption())
    .addOption(new Option("-t, --test").hideHelp())
    .option("-q, --quiet", "print only errors")
    .option("--json", "print the result as JSON")
    .addHelpText("after", examples("bitloom test backups/*.blm"))
    .action(run);
}

async function run(paths: string[], options: TestOptions): Promise<void> {
  const codecs = await prepareReading(options);
  const verdicts: Verdict[] = [];
  await withPool(codecs, options.threads, async (pool) => {
    for (const path of paths.length > 0 ? paths : ["-"]) {
      const file = inputName(path);
      const warn = (message: string): void => (options.quiet ? undefined : say(`${file}: ${message}`));
      try {
        const verdict = await withInput(path, (input) =>
          testInput(input, { ...options, ...codecs, pool, warn }, options),
        );
        verdicts.push(verdict);
        if (!options.json && !options.quiet)
          console.log(printable(`${file}: clean, ${formatCount(verdict.size ?? 0)} bytes`));
      } catch (error) {
        verdicts.push({ file, status: "lost", error: describeError(error) });
        reportFailure(error, file);
      }
    }
  });
  if (options.json) printReport(true, verdicts, String);
}

async function testInput(input: Input, task: DecompressTask, options: TestOptions): Promise<Verdict> {
  const progress = startProgress(input.name, input.file?.size, options.quiet);
  try {
    const [format, source] = await detectFormat(withProgress(input.chunks(), progress), options.format);
    let size = 0;
    for await (const chunk of format.decompress(source, task)) size += chunk.length;
    return { file: input.name, status: "clean", format: format.name, size };
  } finally {
    progress.stop();
  }
}
