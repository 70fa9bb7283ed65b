import type { WorkerPool } from "@bitloom/container/node";
import type { Plugin, Registry } from "bitloom";
import { createLazyRegistry } from "bitloom/lazy";
import { machineLimits } from "./machine.js";
import type { ChannelCheck } from "./plugins/plugin-set.js";
import { type StandingPlugin, standingPlugins } from "./plugins/standing.js";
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

type CodecOptions = PluginOptions & { readonly pipeline?: string | readonly string[] };

async function withPipelines(codecs: Codecs, { pipeline = [] }: CodecOptions): Promise<Codecs> {
  for (const spec of [pipeline].flat()) await codecs.registry.load(spec);
  return codecs;
}

/** Loads the built-in codecs and the plugins. Of the codecs that load on demand, it loads those that `-p` names. */
export async function loadCodecs(
  options: CodecOptions,
  checkChannels?: ChannelCheck,
  standing: readonly StandingPlugin[] = standingPlugins(),
): Promise<Codecs> {
  const { loadPlugins } = await import("./plugins/load.js");
  return withPipelines(await loadPlugins(options.plugin ?? [], standing, checkChannels), options);
}

/**
 * The same for work on files, which starts sooner if all codecs load on demand. They cannot where there is a plugin,
 * whose presets may use any of them without saying so.
 */
export function loadFileCodecs(options: CodecOptions): Promise<Codecs> {
  const standing = standingPlugins();
  if (options.plugin?.length || standing.length > 0) return loadCodecs(options, undefined, standing);
  return withPipelines({ registry: createLazyRegistry(), pluginUrls: [], plugins: [] }, options);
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
