// Gives the page its plugins and its catalog, as it is built.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createRegistry } from "bitloom";
import { createIdResolver, normalizePath, resolveConfig } from "vite";

const CATALOG = "virtual:catalog";
const PLUGIN_LIST = normalizePath(fileURLToPath(new URL("../src/plugins.ts", import.meta.url)));

/**
 * Finds the files of modules, each named by its path from a folder or as a package that is installed there.
 * @param {readonly string[]} modules
 * @param {string} folder
 * @returns {Promise<string[]>}
 */
export async function findPlugins(modules, folder) {
  const config = await resolveConfig({ root: folder, configFile: false, envDir: false }, "build");
  const find = createIdResolver(config);
  const environment = /** @type {import("vite").Environment} */ (
    /** @type {unknown} */ ({
      name: "client",
      config: { ...config, ...config.environments.client },
      getTopLevelConfig: () => config,
    })
  );
  const files = new Set();
  for (const module of modules) {
    const path = module.startsWith("file:") ? fileURLToPath(module) : resolve(folder, module);
    const specifier = existsSync(path) ? normalizePath(path) : module;
    const file = await find(environment, specifier, join(folder, "_")).catch(() => undefined);
    if (file && existsSync(file)) files.add(file);
    else if (existsSync(path))
      throw new Error(`the folder ${module} has no module to load. If it is a plugin's package, build it.`);
    else
      throw new Error(
        `cannot find the plugin ${module}: it is neither a file nor an installed, built package.`,
      );
  }
  return [...files];
}

/**
 * Asks the registry what it has. The page can then list the codecs that load on demand, without fetching them.
 * @param {readonly string[]} files
 * @returns {Promise<import("../src/catalog.js").CatalogEntry[]>}
 */
export async function describeRegistry(files) {
  const registry = createRegistry();
  for (const file of files) {
    const { default: plugin } = await import(pathToFileURL(file).href);
    if (!plugin) throw new Error(`${file} has no default export, so it is not a plugin.`);
    registry.register(plugin);
  }
  await registry.load();
  return registry.list().map((listing) => {
    const entry =
      listing.role === "model" ? undefined : registry.codecs.find(({ codec }) => codec.id === listing.id);
    return { ...listing, usesModel: entry?.codec.usesModel ?? false, thirdParty: entry?.trusted === false };
  });
}

/**
 * The Vite plugin that supplies `virtual:catalog`, and puts the files in the place of src/plugins.ts.
 * @param {readonly string[]} files
 * @returns {import("vite").Plugin}
 */
export function withPlugins(files) {
  return {
    name: "bitloom-plugins",
    enforce: "pre",
    resolveId: { filter: { id: /^virtual:catalog$/ }, handler: () => `\0${CATALOG}` },
    load: {
      filter: { id: /virtual:catalog$|\/plugins\.ts$/ },
      async handler(id) {
        if (id === `\0${CATALOG}`) return `export default ${JSON.stringify(await describeRegistry(files))};`;
        if (id !== PLUGIN_LIST) return undefined;
        const imports = files.map((file, index) => `import plugin${index} from ${JSON.stringify(file)};`);
        return `${imports.join("")} export const plugins = [${files.map((_, index) => `plugin${index}`)}];`;
      },
    },
  };
}
