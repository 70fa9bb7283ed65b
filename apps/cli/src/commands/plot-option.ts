import { existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { UsageError } from "../failure.js";
import { nativePath } from "../io/names.js";

export interface PlotOptions {
  readonly plot?: string;
  readonly force?: boolean;
}

function checkPlotPath({ plot, force }: PlotOptions): void {
  if (plot === undefined) return;
  if (plot === "-") throw new UsageError("--plot needs a file, since the report goes to standard output.");
  if (!existsSync(nativePath(dirname(plot)))) throw new Error(`cannot write ${plot}: no such directory.`);
  if (!force && existsSync(nativePath(plot)))
    throw new Error(`${plot} already exists. Use -f to overwrite it.`);
}

/** Adds `--plot` and `--force`. The path is checked first, so that long work does not end in a refusal. */
export function addPlotOptions(command: Command, what: string): Command {
  return command
    .option("--plot <file>", `also draw ${what} as SVG`)
    .option("-f, --force", "overwrite the plot")
    .hook("preAction", () => checkPlotPath(command.opts()));
}
