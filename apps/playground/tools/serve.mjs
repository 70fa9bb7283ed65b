// Serves the built page on loopback. With plugins it builds another, in a folder that lasts as long as the server.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { build, mergeConfig, preview } from "vite";
import { configFor } from "./config.mjs";
import { describeRegistry, findPlugins } from "./plugins.mjs";

const USAGE =
  "Usage: npm run playground -- [--plugin MODULE]... [--port N] [--strictPort] [--host [NAME]] [--open]";
const DIST = fileURLToPath(new URL("../dist", import.meta.url));

/**
 * @param {readonly string[]} files
 * @returns {Promise<string>} the folder of a page that has these plugins
 */
async function buildWith(files) {
  // A faulty plugin is reported in its own words, and not as a failure of the bundler.
  await describeRegistry(files);
  const outDir = mkdtempSync(join(tmpdir(), "bitloom-playground-"));
  process.on("exit", () => rmSync(outDir, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => process.exit());
  await build(mergeConfig(configFor(files), { configFile: false, logLevel: "error", build: { outDir } }));
  if (existsSync(join(DIST, "manual")))
    cpSync(join(DIST, "manual"), join(outDir, "manual"), { recursive: true });
  return outDir;
}

/** @returns {Promise<void>} */
async function serve() {
  // As in Vite, --host with no name means every interface.
  const args = process.argv
    .slice(2)
    .map((word, index, all) => (word === "--host" && /^(-|$)/.test(all[index + 1] ?? "") ? "--host=" : word));
  const { values } = parseArgs({
    args,
    options: {
      plugin: { type: "string", multiple: true, default: [] },
      port: { type: "string" },
      strictPort: { type: "boolean" },
      host: { type: "string" },
      open: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  const { plugin: modules, port, host, strictPort, open, help } = values;
  if (help) return console.log(USAGE);
  if (port !== undefined && !/^\d+$/.test(port)) throw new Error(`--port takes a number, not "${port}".`);
  const outDir = modules.length > 0 ? await buildWith(await findPlugins(modules, process.cwd())) : DIST;
  const settings = { port: port && Number(port), host: host === "" || host, strictPort, open };
  const server = await preview(
    mergeConfig(configFor([]), { configFile: false, build: { outDir }, preview: settings }),
  );
  server.printUrls();
}

serve().catch((error) => {
  console.error(`playground: ${error.message}\n${USAGE}`);
  process.exit(2);
});
