import { realpath } from "node:fs/promises";
import { checkChunks, repairChunks } from "@bitloom/container";
import { isDamage } from "@bitloom/core";
import type { Health } from "bitloom";
import type { Command } from "commander";
import { examples, sizeArgument, threadsOption } from "../arguments.js";
import { printable, UsageError, warn } from "../failure.js";
import type { DecompressTask } from "../formats/format.js";
import { forEachInput, type Input, withInput } from "../io/input.js";
import { decodeName, nativePath } from "../io/names.js";
import { writeOutput } from "../io/output.js";
import { startProgress, withProgress } from "../io/progress.js";
import { loadCodecs, type PluginOptions, withPool } from "../plugins.js";
import { addReferenceOptions, loadReferences, type ReferenceOptions } from "../references.js";
import { describeDamage } from "../repairs.js";
import { printReport } from "../report.js";
import { compressedFormatOf, findRecovery } from "./protect/names.js";

interface RepairOptions extends PluginOptions, ReferenceOptions {
  readonly output?: string;
  readonly force?: boolean;
  readonly memory?: number;
  readonly threads: number;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

type Task = Omit<DecompressTask, "warn">;

export function define(command: Command): void {
  command
    .description("write damaged, protected files back as they first were")
    .argument(
      "<file>",
      "a .blm file, a recovery file, or a path that has one; nothing is replaced unverified",
    )
    .option("-o, --output <file>", "write there, and leave the damaged file as it is")
    .option("-f, --force", "overwrite an existing output; with a recovery file, restore edited files too")
    .option("--memory <size>", "the most memory that a block may ask for (default: 1G)", sizeArgument)
    .addOption(threadsOption())
    .option("-q, --quiet", "print only errors")
    .option("--json", "print the result as JSON")
    .addHelpText("after", examples("bitloom repair backup.tar.blm", "bitloom repair photos.blp"))
    .action(run);
  addReferenceOptions(command, false);
}

async function run(path: string, options: RepairOptions): Promise<void> {
  if (options.output === "-")
    throw new UsageError("repair writes a file, so that it can verify it. Name one with -o.");
  const recovery = findRecovery(path);
  const isBlm = recovery !== undefined && compressedFormatOf(path) === "blm";
  if (recovery && !isBlm && options.output !== undefined)
    throw new UsageError(`${recovery} mends files where they lie, so -o does not go with it.`);
  const useRecovery = async (name: string): Promise<void> =>
    (await import("./protect/verdict.js")).repairRecovery(name, options);
  if (recovery && !isBlm) return useRecovery(recovery);
  const codecs = { ...(await loadCodecs(options)), ...(await loadReferences(options)) };
  let beyondOwnRepair = false;
  await withPool(codecs, options.threads, (pool) =>
    forEachInput([path], async (input) => {
      try {
        const { damaged, margin } = await repairInput(input, { ...options, ...codecs, pool }, options);
        const status = damaged > 0 ? "repaired" : "clean";
        const words =
          damaged > 0 ? `repaired ${describeDamage({ damaged, margin })}` : "clean, with nothing to repair";
        if (options.json || !options.quiet)
          printReport(options.json, { file: input.name, status, damaged, margin }, () =>
            printable(`${input.name}: ${words}`),
          );
      } catch (error) {
        beyondOwnRepair = recovery !== undefined && options.output === undefined && isDamage(error);
        if (beyondOwnRepair) return warn(`${input.name}: it cannot repair itself. Trying ${recovery}.`);
        if (isDamage(error)) error.message += " The file is unchanged. Try decompress --salvage.";
        throw error;
      }
    }),
  );
  if (recovery && beyondOwnRepair) await useRecovery(recovery);
}

async function repairInput(input: Input, task: Task, options: RepairOptions): Promise<Health> {
  const { file } = input;
  if (!file) throw new UsageError("repair needs a regular file.");
  const progress = startProgress(input.name, file.size, options.quiet);
  const health = await checkChunks(withProgress(input.chunks(), progress), task).finally(progress.stop);
  if (health.damaged === 0 && options.output === undefined) return health;

  // The new file is read back from the disk: it must need no repair, and hold as much as the old one.
  const verify = (temporary: string): Promise<void> =>
    withInput(temporary, async (result) => {
      const { damaged, size } = await checkChunks(result.chunks(), task);
      if (damaged > 0 || size !== health.size)
        throw new Error("the repaired file did not verify, and was discarded.");
    });
  const inPlace = options.output === undefined;
  const settings = {
    force: inPlace || options.force,
    inPlace: inPlace || options.force,
    source: file.stats,
    durable: true,
    verify,
  };
  const target = options.output ?? decodeName(await realpath(nativePath(file.path), "buffer"));
  await withInput(file.path, (again) => writeOutput(target, repairChunks(again.chunks(), task), settings));
  return health;
}
