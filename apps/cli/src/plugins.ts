import { fileURLToPath } from "node:url";
import type { WorkerPool } from "@bitloom/container/node";
import type { Plugin, Registry } from "bitloom";
import { warn } from "./failure.js";
import { noteInputs } from "./io/aliases.js";
import { machineLimits } from "./machine.js";
import { type Admission, type ChannelCheck, PluginSet } from "./plugins/plugin-set.js";
import { resolvePlugin } from "./plugins/resolve.js";
import { PLUGINS_VARIABLE, standingPlugins } from "./plugins/standing.js";
import { RationedPool } from "./rationed-pool.js";

/** The option that every command has. */
export interface PluginOptions {
  readonly plugin?: readonly string[];
}

/** The built-in codecs and the user's plugins, with the URLs that a worker needs to load the same. */
export interface Codecs {
  readonly registry: Registry;
  readonly pluginUrls: readonly string[];
  readonly plugins: readonly Plugin[];
}

function warnOfFailure({ module, source, error }: Admission): void {
  warn(
    source === "list"
      ? `the listed plugin ${module} was left out: ${error}\nMend it, or drop it with "bitloom plugins remove".`
      : `the plugin ${module} of ${PLUGINS_VARIABLE} was left out: ${error}`,
  );
}

/**
 * Loads the plugins of `--plugin`, which must load, and then those of every run, which may fail. Of the codecs that
 * load on demand, it loads those that `-p` names.
 */
export async function loadCodecs(
  { plugin: modules = [], pipeline = [] }: PluginOptions & { readonly pipeline?: string | readonly string[] },
  checkChannels?: ChannelCheck,
): Promise<Codecs> {
  const set = new PluginSet(checkChannels);
  for (const module of modules) await set.demand(await resolvePlugin(module));
  for (const entry of standingPlugins()) {
    const admission = await set.admit(entry);
    if (admission.status === "failed") warnOfFailure(admission);
  }
  const { registry, pluginUrls, plugins } = set;
  noteInputs(pluginUrls.map((url) => fileURLToPath(url)));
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
  const worker = new URL(codecs.plugins.length > 0 ? "./plugin-worker.js" : "./worker.js", import.meta.url);
  const settings = { threads, plugins: codecs.pluginUrls };
  const pool = new RationedPool(worker, settings, codecs.registry, machineLimits().memory);
  try {
    await work(Object.assign(pool, { callerIsIdle: true }));
  } finally {
    await pool.close();
  }
}
