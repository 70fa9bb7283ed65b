import { lstatSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { formatCount } from "@bitloom/core";
import type { Command } from "commander";
import { examples, integerArgument } from "../../arguments.js";
import { describeError, printable, UsageError } from "../../failure.js";
import { alreadyExists } from "../../io/atomic-file.js";
import { nativePath } from "../../io/names.js";
import { filesAt } from "../../io/tree.js";
import { printReport } from "../../report.js";
import { isRecoveryName, realPath, recoveryNameOf } from "./names.js";
import { allowedBits } from "./readers.js";
import { withSession } from "./session.js";
import { countFiles } from "./verdict.js";

interface ProtectOptions {
  readonly percent: number;
  readonly output?: string;
  readonly force?: boolean;
  readonly quiet?: boolean;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("write a recovery file for files and folders, which stay as they are")
    .argument("<path...>", "files and folders")
    .option(
      "--percent <n>",
      "the parity, as a share of their size",
      (text) => integerArgument(1, 100)(text.replace(/%$/, "")),
      10,
    )
    .option(
      "-o, --output <name.blp>",
      "the recovery file (default: PATH.blp); all paths must be within its folder",
    )
    .option("-f, --force", "overwrite an existing recovery file")
    .option("-q, --quiet", "print only errors")
    .option("--json", "print the result as JSON")
    .addHelpText("after", examples("bitloom protect photos", "bitloom test photos", "bitloom repair photos"))
    .action(run);
}

function outputOf(paths: readonly string[], { output }: ProtectOptions): string {
  if (paths.includes("-"))
    throw new UsageError("protect needs files. For a stream, use compress --protect 10.");
  if (output === undefined && paths.length > 1)
    throw new UsageError("several paths need a name for their recovery file, like -o backup.blp.");
  if (output !== undefined && !isRecoveryName(output))
    throw new UsageError(
      `the name of a recovery file must end in .blp, like -o ${output === "-" ? "backup" : output}.blp.`,
    );
  return output ?? recoveryNameOf(paths[0]);
}

function resolved(path: string): string {
  try {
    return realPath(path);
  } catch (cause) {
    throw new Error(`${path}: ${describeError(cause)}`, { cause });
  }
}

/** The regular files that an argument stands for, as paths from the recovery file's folder. */
function listFiles(path: string, root: string, output: string): string[] {
  const real = resolved(path);
  const inner = relative(root, real);
  if (inner.split(sep)[0] === ".." || isAbsolute(inner)) {
    throw new UsageError(
      `${real} is not within ${root}, where ${basename(output)} would stand. ` +
        "A recovery file protects only what is in its own folder or below: choose its place with -o.",
    );
  }
  if (inner === basename(output)) throw new UsageError(`${path} cannot be its own recovery file.`);
  return Array.from(filesAt(real, lstatSync(nativePath(real)), "protect"), (file) =>
    relative(root, file).replaceAll(sep, "/"),
  );
}

async function run(paths: string[], options: ProtectOptions): Promise<void> {
  const { percent, force, quiet, json } = options;
  const output = outputOf(paths, options);
  const root = resolved(dirname(output));
  const files = paths.flatMap((path) => listFiles(path, root, output));
  if (process.exitCode) throw new Error(`${output} was not written, since it would not protect everything.`);
  if (!force && lstatSync(nativePath(output), { throwIfNoEntry: false })) throw alreadyExists(output);
  const { count, size, recoverySize } = await withSession(
    join(root, basename(output)),
    quiet,
    ({ library, folder, name, work }) => {
      const allowed = allowedBits(root, files);
      const create: typeof folder.create = (path, { size, mode = allowed }) =>
        folder.create(path, { size, mode: mode & allowed });
      return library.protectFiles({ ...folder, create }, name, files, { percent, force, ...work });
    },
  );
  if (quiet && !json) return;
  const share = size > 0 ? ` (${((100 * recoverySize) / size).toFixed(1)}%)` : "";
  printReport(json, { file: output, percent, count, size, recoverySize }, () =>
    printable(
      `${output}: protects ${countFiles(count)} of ${formatCount(size)} bytes, with ${formatCount(recoverySize)} bytes${share}`,
    ),
  );
}
