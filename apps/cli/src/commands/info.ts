import type { Command } from "commander";
import { examples } from "../arguments.js";
import { printable, say } from "../failure.js";
import { detectFormat, FORMAT_NAMES } from "../formats/index.js";
import { forEachInput } from "../io/input.js";
import { loadCodecs, type PluginOptions } from "../plugins.js";
import { formatOption } from "../reading.js";
import { printReport } from "../report.js";

interface InfoOptions extends PluginOptions {
  readonly format?: string;
  readonly json?: boolean;
}

export function define(command: Command): void {
  command
    .description("show the format, sizes and pipelines of a compressed file")
    .argument("<file>", "the file; - for standard input")
    .addOption(formatOption(FORMAT_NAMES.filter((name) => name !== "raw")))
    .option("--json", "print it as JSON, with every block")
    .addHelpText("after", examples("bitloom info notes.txt.blm"))
    .action(run);
}

async function run(path: string, options: InfoOptions): Promise<void> {
  const codecs = await loadCodecs(options);
  await forEachInput([path], async (input) => {
    const [format, source] = await detectFormat(input, input.chunks(), options.format);
    const task = { ...codecs, threads: 1, warn: (message: string) => say(`${input.name}: ${message}`) };
    const { data, lines } = (await format.describe?.(source, input.file, task)) ?? {
      data: { format: format.name },
      lines: [],
    };
    const all = [["file", input.name], ...lines];
    const width = Math.max(...all.map(([label]) => label.length));
    printReport(options.json, { file: input.name, ...data }, () =>
      printable(all.map(([label, value]) => `${label.padEnd(width)}  ${value}`).join("\n")),
    );
  });
}
