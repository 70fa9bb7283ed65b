import { formatCount, isDamage } from "@bitloom/core";
import type { Health } from "bitloom";
import { type Command, Option } from "commander";
import { examples, threadsOption } from "../arguments.js";
import { describeError, printable, reportFailure, say } from "../failure.js";
import type { DecompressTask } from "../formats/format.js";
import { detectFormat } from "../formats/index.js";
import { type Input, inputName, withInput } from "../io/input.js";
import { startProgress, withProgress } from "../io/progress.js";
import { withPool } from "../plugins.js";
import { addReadOptions, prepareReading, type ReadOptions } from "../reading.js";
import { describeDamage } from "../repairs.js";
import { printReport } from "../report.js";

interface TestOptions extends ReadOptions {
  readonly json?: boolean;
}

interface Verdict extends Partial<Health> {
  readonly file: string;
  readonly status: "clean" | "repairable" | "lost" | "unreadable";
  readonly format?: string;
  readonly error?: string;
}

export function define(command: Command): void {
  command
    .description("say whether compressed files are clean, repairable or lost")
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
        if (!options.json && !options.quiet) console.log(printable(`${file}: ${describe(verdict)}`));
      } catch (error) {
        verdicts.push({ file, status: isDamage(error) ? "lost" : "unreadable", error: describeError(error) });
        if (!options.json && !options.quiet && isDamage(error)) console.log(printable(`${file}: lost`));
        reportFailure(error, file);
      }
    }
  });
  if (options.json) printReport(true, verdicts, String);
}

async function testInput(input: Input, task: DecompressTask, options: TestOptions): Promise<Verdict> {
  const progress = startProgress(input.name, input.file?.size, options.quiet);
  try {
    const [format, source] = await detectFormat(
      input,
      withProgress(input.chunks(), progress),
      options.format,
    );
    const health = await format.check?.(source, task);
    if (health)
      return {
        file: input.name,
        status: health.damaged > 0 ? "repairable" : "clean",
        format: format.name,
        ...health,
      };
    let size = 0;
    for await (const chunk of format.decompress(source, task)) size += chunk.length;
    return { file: input.name, status: "clean", format: format.name, size };
  } finally {
    progress.stop();
  }
}

function describe({ status, size = 0, protection = [], damaged = 0, margin }: Verdict): string {
  const facts = [status, `${formatCount(size)} bytes`, ...protection.map((kind) => `protected by ${kind}`)];
  if (damaged > 0) return `${facts.join(", ")}: ${describeDamage({ damaged, margin })}`;
  return [...facts, ...(margin === undefined ? [] : ["with 100% of the margin left"])].join(", ");
}
