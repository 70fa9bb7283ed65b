import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { channelModels } from "@bitloom/channel";
import { didYouMean } from "@bitloom/registry";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { printable, UsageError } from "../../failure.js";
import { type Admission, idsOf, PluginSet } from "../../plugins/plugin-set.js";
import { moduleAt, packageParents, resolvePlugin, resolveStandingPlugin } from "../../plugins/resolve.js";
import {
  entriesOf,
  environmentPlugins,
  listPath,
  moduleOf,
  PLUGINS_VARIABLE,
  readLines,
  type StandingPlugin,
} from "../../plugins/standing.js";
import { formatFacts, printReport } from "../../report.js";
import { editList, requireListPath } from "./edit-list.js";

interface ReportOptions {
  readonly json?: boolean;
}

const ABOUT = `
Every run loads the listed plugins, and those in ${PLUGINS_VARIABLE}: absolute paths, or packages that are installed
beside the command, separated as in PATH. A plugin runs with your rights, so add only those that you trust.`;

export function define(command: Command): void {
  const adding = ["bitloom plugins add ./xor.mjs", "bitloom plugins add bitloom-plugin-dna"];
  const removing = "bitloom plugins remove bitloom-plugin-dna";
  command
    .description("keep plugins installed, so that no command needs --plugin")
    .addHelpText("after", `${ABOUT}\n${examples(...adding, "bitloom plugins list", removing)}`);
  command
    .command("add")
    .description("load plugins in every later run")
    .argument("<module...>", "a plugin, by package name or path")
    .option("--json", "print what was added as JSON")
    .addHelpText("after", examples(...adding))
    .action(add);
  command
    .command("remove")
    .description("take plugins off the list; their files stay")
    .argument("<module...>", "a listed plugin, by name or path")
    .option("--json", "print what was removed as JSON")
    .addHelpText("after", examples(removing))
    .action(remove);
  command
    .command("list")
    .description("show the plugins that every run loads, and whether they do load")
    .option("--json", "print them as JSON")
    .addHelpText("after", examples("bitloom plugins list"))
    .action(list);
}

const listed = (path: string | undefined): StandingPlugin[] => entriesOf(path ? readLines(path) : [], "list");

async function admitAll(
  entries: readonly StandingPlugin[],
  set: PluginSet = new PluginSet(channelModels),
): Promise<Admission[]> {
  const admissions: Admission[] = [];
  for (const entry of entries) admissions.push(await set.admit(entry));
  return admissions;
}

function asData({ plugin, module, source, status, error }: Admission): object {
  return { name: plugin?.name, module, source, status, ids: plugin ? idsOf(plugin) : [], error };
}

const realpathOf = (url: string): string => realpathSync(new URL(url));

/** The path to keep for a plugin. For a package it is the folder, since an upgrade may move the entry. */
async function lastingPath(module: string, url: string): Promise<string> {
  const packageFolders = packageParents().flatMap(
    (parent) => createRequire(parent).resolve.paths(module) ?? [],
  );
  for (const path of [resolve(module), ...packageFolders.map((folder) => join(folder, module))]) {
    const found = await moduleAt(path).catch(() => undefined);
    if (found && realpathOf(found) === realpathOf(url)) return path;
  }
  return fileURLToPath(url);
}

/** A path that would not read back from its line is written as a URL. */
function asLine(path: string): string {
  return moduleOf(path) === path && !/\p{Cc}/u.test(path) ? path : pathToFileURL(path).href;
}

async function add(modules: readonly string[], { json }: ReportOptions): Promise<void> {
  const entries = listed(requireListPath());
  const set = new PluginSet(channelModels);
  const added: Admission[] = [];
  for (const module of modules) {
    const url = await resolvePlugin(module);
    const plugin = await set.demand(url);
    if (added.some((other) => other.plugin === plugin)) continue;
    for (const id of Object.keys(plugin.lazyCodecs ?? {})) await set.registry.load(id);
    for (const id of Object.keys(plugin.lazyModels ?? {})) await set.registry.load(`range:model=${id}`);
    added.push({ module: asLine(await lastingPath(module, url)), source: "list", status: "loaded", plugin });
  }

  // Loaded after the new ones, a listed plugin shows whether it is another copy of one, or clashes with one.
  const [before, after] = [await admitAll(entries), await admitAll(entries, set)];
  const clash = after.find(({ status }, index) => status === "failed" && before[index].status === "loaded");
  if (clash) throw new Error(`nothing was added, since it would clash with ${clash.module}: ${clash.error}`);
  const paths = added.map(({ module }) => module);
  const replaced = after
    .filter(
      ({ status, module }, index) =>
        status === "shadowed" && before[index].status === "loaded" && !paths.includes(module),
    )
    .map(({ module }) => module);
  await editList(paths, replaced);
  printReport(json, added.map(asData), () =>
    [
      ...added.map(({ module, plugin }) =>
        entries.some((entry) => entry.module === module)
          ? `${plugin?.name} is already listed, as ${module}.`
          : `Added ${plugin?.name}, from ${module}.`,
      ),
      ...replaced.map((module) => `It takes the place of ${module}.`),
    ].map(printable),
  );
}

/** The entries that a word may mean. Plugins are loaded only as a last resort, since one may be why it is removed. */
async function meaningsOf(word: string, entries: readonly StandingPlugin[]): Promise<StandingPlugin[]> {
  const ways: ((module: string) => boolean)[] = [
    (module) => module === word || module === asLine(resolve(word)),
    (module) => module.endsWith(sep + join("node_modules", word)),
    (module) => basename(module) === word,
  ];
  for (const means of ways) {
    const found = entries.filter(({ module }) => means(module));
    if (found.length > 0) return found;
  }
  const named = await resolvePlugin(word)
    .then(realpathOf)
    .catch(() => undefined);
  const found: StandingPlugin[] = [];
  for (const { module, source, plugin } of await admitAll(entries)) {
    const url = await resolveStandingPlugin(module)
      .then(realpathOf)
      .catch(() => undefined);
    if (plugin?.name === word || (url && url === named)) found.push({ module, source });
  }
  return found;
}

async function remove(words: readonly string[], { json }: ReportOptions): Promise<void> {
  const entries = listed(requireListPath());
  const removed = new Set<string>();
  for (const word of words) {
    const found = (await meaningsOf(word, entries)).map(({ module }) => module);
    if (found.length > 1) throw new UsageError(`${word} could be ${found.join(" or ")}. Give its path.`);
    if (found.length === 0) {
      const hint = (await meaningsOf(word, environmentPlugins())).length
        ? ` It comes from ${PLUGINS_VARIABLE}.`
        : didYouMean(
            word,
            entries.map(({ module }) => basename(module)),
          ) || " See bitloom plugins list.";
      throw new UsageError(`${word} is not on the list of plugins.${hint}`);
    }
    removed.add(found[0]);
  }
  await editList([], [...removed]);
  printReport(
    json,
    Array.from(removed, (module) => ({ module })),
    () => Array.from(removed, (module) => printable(`Removed ${module}.`)),
  );
}

function describe({ plugin, module, source, status, error }: Admission): string {
  return formatFacts({
    name: plugin?.name,
    module: source === "list" ? module : `${module} (from ${PLUGINS_VARIABLE})`,
    ids: status === "loaded" && plugin ? idsOf(plugin).join(", ") : undefined,
    "left out": status === "shadowed" ? "a copy of it loads first." : error,
  });
}

async function list({ json }: ReportOptions): Promise<void> {
  const path = listPath();
  const admissions = await admitAll([...environmentPlugins(), ...listed(path)]);
  printReport(json, admissions.map(asData), () =>
    [
      ...(admissions.length > 0
        ? admissions.map(describe)
        : ['There are no plugins. "bitloom plugins add" adds one.']),
      ...(path ? [printable(`The list is kept in ${path}.`)] : []),
    ].join("\n\n"),
  );
}
