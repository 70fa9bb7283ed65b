import { loadPlugin } from "@bitloom/container/node";
import { createRegistry, type Plugin, type Registry } from "bitloom";
import { describeError } from "../failure.js";
import { resolveStandingPlugin } from "./resolve.js";
import type { StandingPlugin } from "./standing.js";

/** Throws if some plugins' channels are faulty or clash. Only commands that use channels bring the code for it. */
export type ChannelCheck = (...plugins: readonly Plugin[]) => unknown;

/** What became of a plugin that every run loads. */
export interface Admission extends StandingPlugin {
  /** It is `shadowed` if it has been loaded already, or another copy of it has. */
  readonly status: "loaded" | "shadowed" | "failed";
  readonly plugin?: Plugin;
  readonly error?: string;
}

/** The ids of all that a plugin brings. */
export function idsOf({ codecs, lazyCodecs, models, lazyModels, presets, channels }: Plugin): string[] {
  const listed = [codecs, models, presets, channels].flatMap((items) => (Array.isArray(items) ? items : []));
  return [...listed.map((item) => item?.id), ...Object.keys({ ...lazyCodecs, ...lazyModels })];
}

/** The built-in codecs and some plugins, with the URLs that a worker needs to load the same. */
export class PluginSet {
  readonly registry: Registry = createRegistry();
  readonly plugins: Plugin[] = [];
  readonly pluginUrls: string[] = [];
  readonly #checkChannels: ChannelCheck | undefined;

  constructor(checkChannels?: ChannelCheck) {
    this.#checkChannels = checkChannels;
  }

  /** Adds a plugin that must load. */
  async demand(url: string): Promise<Plugin> {
    const plugin = await loadPlugin(url);
    if (!this.plugins.includes(plugin)) this.#add(plugin, url);
    return plugin;
  }

  /** Adds a plugin if it can. */
  async admit(entry: StandingPlugin): Promise<Admission> {
    let plugin: Plugin | undefined;
    try {
      const url = await resolveStandingPlugin(entry.module);
      plugin = await loadPlugin(url);
      if (this.#hasCopyOf(plugin)) return { ...entry, status: "shadowed", plugin };
      this.#add(plugin, url);
      return { ...entry, status: "loaded", plugin };
    } catch (error) {
      return { ...entry, status: "failed", plugin, error: describeError(error) };
    }
  }

  /** One vendor may give several plugins one name, so copies must share an id too. */
  #hasCopyOf(plugin: Plugin): boolean {
    const ids = idsOf(plugin);
    return this.plugins.some(
      (other) =>
        other === plugin || (other.name === plugin.name && idsOf(other).some((id) => ids.includes(id))),
    );
  }

  #add(plugin: Plugin, url: string): void {
    this.#checkChannels?.(...this.plugins, plugin);
    this.registry.register(plugin);
    this.plugins.push(plugin);
    this.pluginUrls.push(url);
  }
}
