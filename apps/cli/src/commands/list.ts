import { describeValues, didYouMean, type Listing } from "@bitloom/registry";
import type { Command } from "commander";
import { examples } from "../arguments.js";
import { UsageError } from "../failure.js";
import { loadCodecs, type PluginOptions } from "../plugins.js";
import { formatTable, printReport } from "../report.js";

interface ListOptions extends PluginOptions {
  readonly json?: boolean;
  readonly models?: boolean;
  readonly presets?: boolean;
}

/** Every pipeline may name it, though no plugin registers it. */
const STORE: Listing = {
  id: "store",
  role: "preset",
  package: "@bitloom/registry",
  summary: "Changes nothing.",
  options: {},
};

export function define(command: Command): void {
  command
    .description("list the codecs, models and presets, or the options of one")
    .argument("[id]", "a codec, a model or a preset")
    .option("--json", "print the codecs as JSON; add --models or --presets for those")
    .option("--models", "list only the models")
    .option("--presets", "list only the presets")
    .addHelpText("after", examples("bitloom list", "bitloom list bwt"))
    .action(run);
}

async function run(id: string | undefined, options: ListOptions): Promise<void> {
  const registry = await (await loadCodecs(options)).registry.load();
  const all = registry.list();
  if (id !== undefined) {
    const known = [...all, STORE];
    const found = known.filter((listing) => listing.id === id.trim().toLowerCase());
    const ids = known.map((listing) => listing.id);
    if (found.length === 0) throw new UsageError(`unknown codec "${id}".${didYouMean(id, ids)}`);
    const chooses = registry.presets.some((preset) => preset.id === found[0].id && preset.select);
    printReport(options.json, found, () => found.map((listing) => describe(listing, chooses)).join("\n\n"));
    return;
  }
  const narrowed = options.models || options.presets;
  const shown = all.filter(({ role }) => {
    if (role === "model") return options.models || (!narrowed && !options.json);
    if (role === "preset") return options.presets || (!narrowed && !options.json);
    return !narrowed;
  });
  printReport(options.json, shown, () =>
    formatTable(
      ["id", "role", "summary"],
      shown.map((listing) => [listing.id, listing.role, listing.summary]),
    ),
  );
}

/** @param chooses whether it is a preset that picks its stages for each block */
function describe(listing: Listing, chooses: boolean): string {
  const heading = `${listing.id} (${listing.role}, from ${listing.package})\n${listing.summary}`;
  if (chooses)
    return `${heading}\n\nIn a .blm file it chooses the stages for each block. Raw data gets ${listing.pipeline}.`;
  if (listing.pipeline) return `${heading}\n\nIt stands for ${listing.pipeline}.`;
  const options = Object.entries(listing.options).map(([name, info]) => {
    const initial = info.default === undefined || info.default === "" ? "" : `=${info.default}`;
    return [
      `${name}${initial}`,
      ...[info.description ?? [], `It takes ${describeValues(info)}.`].flat(),
    ].join("\n    ");
  });
  return `${heading}\n\n${options.length > 0 ? `Options, with their defaults:\n  ${options.join("\n  ")}` : "It has no options."}`;
}
