import type { Command } from "commander";
import { examples, threadsOption } from "../arguments.js";
import { printable, UsageError, warn } from "../failure.js";
import { addFileOptions, type FileOptions } from "../file-options.js";
import type { Description } from "../formats/format.js";
import { detectFormat, FORMAT_NAMES } from "../formats/index.js";
import { forEachInput, type Input } from "../io/input.js";
import { listInputs } from "../io/tree.js";
import { addLevelOptions } from "../levels.js";
import { type Codecs, loadCodecs, type PluginOptions } from "../plugins.js";
import { formatOption } from "../reading.js";
import { formatTable, printReport } from "../report.js";
import { hasCompressedName } from "../suffixes.js";

interface InfoOptions extends PluginOptions, FileOptions {
  readonly list?: boolean;
  readonly json?: boolean;
}

/** The facts that every format gives. */
interface Sizes {
  readonly file: string;
  readonly format: string;
  readonly size: number;
  readonly compressedSize: number;
}

interface Report extends Description {
  readonly data: Sizes;
}

export function define(command: Command): void {
  command
    .description("show the format, sizes and pipelines of a compressed file")
    .argument("[file...]", "the file, or with -l any number; - for standard input")
    .addOption(formatOption(FORMAT_NAMES.filter((name) => name !== "raw")))
    .option("-l, --list", "list the sizes of compressed files, a line for each")
    .option("--json", "print it as JSON, with every block")
    .addOption(threadsOption().hideHelp());
  addLevelOptions(addFileOptions(command))
    .addHelpText("after", examples("bitloom info notes.txt.blm", "bitloom -l backups/*.blm"))
    .action(run);
}

async function run(paths: string[], options: InfoOptions): Promise<void> {
  const isList = options.list || options.recursive;
  if (!isList && paths.length !== 1) throw new UsageError("info takes one file. To list several, add -l.");
  const codecs = await loadCodecs(options);
  const inputs = listInputs(paths, options, (path) => hasCompressedName(path, options));
  const reports: Report[] = [];
  if (inputs.length > 0)
    await forEachInput(inputs, async (input) => void reports.push(await examine(input, codecs, options)));
  if (reports.length === 0 && !(isList && options.json)) return;
  const data = reports.map((report) => report.data);
  printReport(options.json, isList ? data : data[0], () =>
    options.list && !options.verbose ? tabulate(data) : reports.map(describe).join("\n\n"),
  );
}

async function examine(input: Input, codecs: Codecs, options: InfoOptions): Promise<Report> {
  const [format, source] = await detectFormat(input, input.chunks(), options.format);
  const task = { ...codecs, threads: 1, warn: (message: string) => warn(`${input.name}: ${message}`) };
  const { data, lines } = (await format.describe?.(source, input.file, task)) ?? {
    data: { format: format.name },
    lines: [],
  };
  return { data: { file: input.name, ...data } as Sizes, lines: [["file", input.name], ...lines] };
}

function describe({ lines }: Report): string {
  const width = Math.max(...lines.map(([label]) => label.length));
  return printable(lines.map(([label, value]) => `${label.padEnd(width)}  ${value}`).join("\n"));
}

function tabulate(files: readonly Sizes[]): string {
  const sum = (key: "size" | "compressedSize"): number => files.reduce((total, file) => total + file[key], 0);
  const totals = { file: "(totals)", format: "", size: sum("size"), compressedSize: sum("compressedSize") };
  const rows = (files.length > 1 ? [...files, totals] : files).map(
    ({ file, format, size, compressedSize }) => [
      compressedSize,
      size,
      size > 0 ? `${((100 * compressedSize) / size).toFixed(1)}%` : "-",
      format,
      file,
    ],
  );
  return formatTable(["compressed", "original", "ratio", "format", "file"], rows);
}
