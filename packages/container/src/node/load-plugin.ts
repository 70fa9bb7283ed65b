import { messageOf, type Plugin, PluginError } from "@bitloom/core";

/** Imports the plugin that a module exports by default. */
export async function loadPlugin(url: string | URL): Promise<Plugin> {
  let exported: (Plugin & { default?: Plugin }) | undefined;
  try {
    exported = (await import(String(url))).default;
  } catch (cause) {
    throw new PluginError(`could not load the plugin ${url}: ${messageOf(cause)}`, { cause });
  }
  // CommonJS that was compiled from a module nests its default export.
  const plugin = exported?.default ?? exported;
  if (typeof plugin?.name === "string" && typeof plugin === "object") return plugin;
  throw new PluginError(
    `${url} is not a plugin. It must have "export default definePlugin({ name, codecs })".`,
  );
}
