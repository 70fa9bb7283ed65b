import { fileURLToPath } from "node:url";
import { warn } from "../failure.js";
import { noteInputs } from "../io/aliases.js";
import type { Codecs } from "../plugins.js";
import { type Admission, type ChannelCheck, PluginSet } from "./plugin-set.js";
import { resolvePlugin } from "./resolve.js";
import { PLUGINS_VARIABLE, type StandingPlugin } from "./standing.js";

function warnOfFailure({ module, source, error }: Admission): void {
  warn(
    source === "list"
      ? `the listed plugin ${module} was left out: ${error}\nMend it, or drop it with "bitloom plugins remove".`
      : `the plugin ${module} of ${PLUGINS_VARIABLE} was left out: ${error}`,
  );
}

/** Loads the plugins of `--plugin`, which must load, and then those of every run, which may fail. */
export async function loadPlugins(
  modules: readonly string[],
  standing: readonly StandingPlugin[],
  checkChannels?: ChannelCheck,
): Promise<Codecs> {
  const set = new PluginSet(checkChannels);
  for (const module of modules) await set.demand(await resolvePlugin(module));
  for (const entry of standing) {
    const admission = await set.admit(entry);
    if (admission.status === "failed") warnOfFailure(admission);
  }
  const { registry, pluginUrls, plugins } = set;
  noteInputs(pluginUrls.map((url) => fileURLToPath(url)));
  return { registry, pluginUrls, plugins };
}
