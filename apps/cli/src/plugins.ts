import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { loadPlugin, type WorkerPool } from "@bitloom/container/node";
import { createRegistry, type Plugin, type Registry } from "bitloom";
import { UsageError } from "./failure.js";
import { noteInputs } from "./io/aliases.js";
import { machineLimits } from "./machine.js";
import { RationedPool } from "./rationed-pool.js";

/** The option that every command has. */
export interface PluginOptions {
  readonly plugin?: readonly string[];
}

/** The built-in codecs and those of `--plugin`, with the URLs that a worker needs to load the same. */
export interface Codecs {
  readonly registry: Registry;
  readonly pluginUrls: readonly string[];
  readonly plugins: readonly Plugin[];
}

/** Finds a module by path, or as a package of the user's project, or as one installed beside the command. */
export async function resolvePlugin(module: string): Promise<string> {
  if (module.startsWith("file:")) return module;
  const stats = statSync(module, { throwIfNoEntry: false });
  if (stats?.isFile()) return pathToFileURL(resolve(module)).href;

  const { moduleResolve } = await import("import-meta-resolve");
  const conditions = new Set(["node", "import"]);
  const from = (specifier: string, parent: string | URL): string =>
    moduleResolve(specifier, new URL(parent), conditions).href;
  const require = createRequire(pathToFileURL(join(process.cwd(), "_")));
  const manifest = resolve(module, "package.json");
  const byName = [
    () => from(module, pathToFileURL(join(process.cwd(), "_"))),
    () => from(module, import.meta.url),
  ];
  const asFolder = [
    () => from(require(manifest).exports ? require(manifest).name : "./_", pathToFileURL(manifest)),
    () => pathToFileURL(require.resolve(resolve(module))).href,
  ];
  for (const attempt of stats?.isDirectory() ? [...asFolder, ...byName] : byName) {
    try {
      const url = attempt();
      if (url.startsWith("file:")) return url;
    } catch {
      // The next way of looking may find it.
    }
  }
  if (stats?.isDirectory())
    throw new UsageError(
      `the folder ${module} has no module to load. If it is a plugin's package, build it.`,
    );
  throw new UsageError(
    `cannot find the plugin ${module}: it is neither a file nor an installed, built package.`,
  );
}

/** Of the codecs that load on demand, it loads those that `-p` names. */
export async function loadCodecs({
  plugin: modules = [],
  pipeline = [],
}: PluginOptions & { readonly pipeline?: string | readonly string[] }): Promise<Codecs> {
  const pluginUrls = [...new Set(await Promise.all(modules.map(resolvePlugin)))];
  noteInputs(modules);
  const plugins: Plugin[] = [];
  for (const url of pluginUrls) plugins.push(await loadPlugin(url));
  const registry = createRegistry(plugins);
  for (const spec of [pipeline].flat()) await registry.load(spec);
  return { registry, pluginUrls, plugins };
}

/** Runs some work with a pool of threads, or with none if one thread is asked for. */
export async function withPool(
  codecs: Codecs,
  threads: number,
  work: (pool?: WorkerPool) => Promise<void>,
): Promise<void> {
  if (threads === 1) return work();
  const worker = new URL("./worker.js", import.meta.url);
  const settings = { threads, plugins: codecs.pluginUrls };
  const pool = new RationedPool(worker, settings, codecs.registry, machineLimits().memory);
  try {
    await work(Object.assign(pool, { callerIsIdle: true }));
  } finally {
    await pool.close();
  }
}
