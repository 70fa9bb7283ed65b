import { formatCount, isDamage } from "@bitloom/core";
import type { Health } from "bitloom";
import type { Command } from "commander";
import { examples, threadsOption } from "../arguments.js";
import { describeError, printable, reportFailure, say } from "../failure.js";
import { addFileOptions, type FileOptions } from "../file-options.js";
import type { DecompressTask } from "../formats/format.js";
import { detectFormat } from "../formats/index.js";
import { NotCompressedError, unlessPlain } from "../formats/plain.js";
import { noteInputs } from "../io/aliases.js";
import { type Input, inputName, withInput } from "../io/input.js";
import { startProgress, withProgress } from "../io/progress.js";
import { print } from "../io/standard-output.js";
import { listInputs } from "../io/tree.js";
import { withPool } from "../plugins.js";
import { addReadOptions, prepareReading, type ReadOptions } from "../reading.js";
import { describeDamage } from "../repairs.js";
import { printReport } from "../report.js";
import { hasCompressedName } from "../suffixes.js";
import { compressedFormatOf, findRecovery, isRecoveryName } from "./protect/names.js";
import type { RecoveryVerdict } from "./protect/verdict.js";

interface TestOptions extends ReadOptions, FileOptions {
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
    .description("say whether compressed or protected files are clean, repairable or lost")
    .argument("[file...]", "files to check, or those with a recovery file; - or none for standard input");
  addReadOptions(command).addOption(threadsOption()).option("--json", "print the result as JSON");
  addFileOptions(command)
    .addHelpText("after", examples("bitloom test backups/*.blm", "bitloom test photos.blp"))
    .action(run);
}

async function run(paths: string[], options: TestOptions): Promise<void> {
  const codecs = await prepareReading(options);
  const verdicts: (Verdict | RecoveryVerdict)[] = [];
  const inputs = listInputs(
    paths,
    options,
    (path) => hasCompressedName(path, options) || (!options.format && isRecoveryName(path)),
  );
  noteInputs(inputs);
  await withPool(codecs, options.threads, async (pool) => {
    const testCompressed = async (path: string): Promise<void> => {
      const file = inputName(path);
      const warn = (message: string): void => (options.quiet ? undefined : say(`${file}: ${message}`));
      let summary: string | undefined;
      try {
        const verdict = await withInput(path, (input) =>
          testInput(input, { ...options, ...codecs, pool, warn }, options),
        );
        verdicts.push(verdict);
        summary = describe(verdict);
      } catch (error) {
        verdicts.push({ file, status: isDamage(error) ? "lost" : "unreadable", error: describeError(error) });
        if (isDamage(error)) summary = "lost";
        if (error instanceof NotCompressedError) summary = "not compressed";
        reportFailure(error, file);
      }
      if (summary && !options.json && !options.quiet) print(`${printable(`${file}: ${summary}`)}\n`);
    };
    const tested = new Set<string>();
    for (const path of inputs) {
      const recovery = options.format ? undefined : findRecovery(path);
      // A compressed file is tested as such, whatever its name and whatever stands beside it.
      if (!recovery || compressedFormatOf(path)) {
        await testCompressed(path);
        if (recovery === path && !verdicts.at(-1)?.error) continue;
      }
      if (!recovery || tested.has(recovery)) continue;
      tested.add(recovery);
      verdicts.push(await (await import("./protect/verdict.js")).testRecovery(recovery, options));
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
    const health = await unlessPlain(
      input,
      format,
      source,
      task,
      async (chunks): Promise<Partial<Health>> => {
        if (format.check) return format.check(chunks, task);
        let size = 0;
        for await (const chunk of format.decompress(chunks, task)) size += chunk.length;
        return { size };
      },
    );
    return {
      file: input.name,
      status: health.damaged ? "repairable" : "clean",
      format: format.name,
      ...health,
    };
  } finally {
    progress.stop();
  }
}

function describe({ status, size = 0, protection = [], damaged = 0, margin }: Verdict): string {
  const facts = [status, `${formatCount(size)} bytes`, ...protection.map((kind) => `protected by ${kind}`)];
  if (damaged > 0) return `${facts.join(", ")}: ${describeDamage({ damaged, margin })}`;
  return [...facts, ...(margin === undefined ? [] : ["with 100% of the margin left"])].join(", ");
}
