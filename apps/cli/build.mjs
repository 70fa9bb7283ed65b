// Builds the command as chunks and small launchers. Loading it as modules would take twice as long as Node takes to
// start, so src/launcher.ts runs each chunk from V8's code cache. What is behind an import() is not read until then.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { build } from "rolldown";

const example = new URL("../../examples/acme/", import.meta.url);
const sources = readdirSync(new URL("src", example)).map((name) => `src/${name}`);
const template = Object.fromEntries(
  ["package.json", "tsconfig.json", "README.md", ...sources].map((path) => [
    path,
    readFileSync(new URL(path, example), "utf8"),
  ]),
);

const poolFolder = dirname(createRequire(import.meta.url).resolve("piscina"));

/**
 * Changes one place in the modules that match, and fails the build if a module has not exactly one.
 * @param {RegExp} id
 * @param {string} before
 * @param {string} after
 * @returns {import("rolldown").Plugin}
 */
function replacing(id, before, after) {
  return {
    name: "replace",
    transform: {
      filter: { id },
      handler(code, path) {
        const parts = code.split(before);
        if (parts.length !== 2) throw new Error(`${path} no longer has ${before} in one place.`);
        return parts.join(after);
      },
    },
  };
}

/** @type {import("rolldown").InputOptions} */
const input = {
  input: { entries: "src/entries.ts" },
  preserveEntrySignatures: "allow-extension",
  platform: "node",
  // Its other messages are advice on chunks, which are planned below.
  onLog(level, log, report) {
    if (!log.code?.startsWith("INEFFECTIVE")) report(level, log);
  },
  tsconfig: false,
  // The pool loads this only to lower a thread's priority, which we never ask for.
  external: ["@napi-rs/nice", "canvas"],
  transform: {
    target: "node20",
    define: { PLUGIN_TEMPLATE: JSON.stringify(JSON.stringify(template)), "import.meta.url": "__launcherUrl" },
  },
  plugins: [
    // Both sides of the worker pool are bundled. Its threads start from a launcher, not from a file beside the library.
    replacing(
      /piscina.dist.index\.js$/,
      "(0, node_path_1.resolve)(__dirname, 'worker.js')",
      'new URL("./pool-thread.js", __launcherUrl)',
    ),
    replacing(
      /cli.src.entries\.ts$/,
      "  bitloom: ",
      `"pool-thread": () => import(${JSON.stringify(join(poolFolder, "worker.js"))}), bitloom: `,
    ),
    // Cached code cannot use import(), so the launcher lends it for loading plugins.
    replacing(/load-plugin\.js$/, "import(", "__import("),
    // Commander loads this for subcommands that are programs of their own, and we have none.
    replacing(/commander.lib.command\.js$/, "require('node:child_process')", "{}"),
  ],
};

/**
 * Left alone, the bundler makes a chunk for each set of modules that are always needed together, and a run would
 * read some seventy. So all that these modules need is joined under each name, less what an earlier name has.
 */
const JOINED = {
  start: /cli.src.(main|worker|commands.(de)?compress)\.ts$|codecs.lzfast\.js$/,
  default: /codecs.(rep|bwt|runmix|runfast|rans|addresses|records|bwtparts)\.js$/,
  zstd: /standard.streams\.ts$|interop.dist.entries.chunks\.js$/,
  registry: /registries.complete\.js$/,
};

/** @returns {Promise<Map<string, string>>} the name under which each module is joined, if it is */
async function planChunks() {
  const { output } = await build({ ...input, write: false });
  const chunks = new Map(output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file]] : [])));
  const names = new Map();
  for (const [name, root] of Object.entries(JOINED)) {
    const needed = new Set(
      [...chunks.values()].filter((chunk) => chunk.moduleIds.some((id) => root.test(id))),
    );
    if (needed.size === 0) throw new Error(`No module matches ${root}.`);
    for (const { imports, moduleIds } of needed) {
      for (const chunk of imports.flatMap((file) => chunks.get(file) ?? [])) needed.add(chunk);
      for (const id of moduleIds) names.set(id, names.get(id) ?? name);
    }
  }
  return names;
}

const names = await planChunks();
rmSync("dist", { recursive: true, force: true });
await build({
  ...input,
  output: {
    dir: "dist/chunks",
    format: "cjs",
    entryFileNames: "[name].cjs",
    // A cache would only hold a second copy of another library's WebAssembly.
    chunkFileNames: ({ moduleIds }) =>
      moduleIds.some((id) => /interop.dist.(generated|kernels)/.test(id)) ? "[name].data.cjs" : "[name].cjs",
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ debugName: "joined", name: (id) => names.get(id) }],
    },
    dynamicImportInCjs: false,
    minify: true,
    postBanner: "(function (exports, require, module, __launcherUrl, __import) {",
    // publint tells a file's kind by its text, and a message with the word "import" would make it take one for a module.
    postFooter: ";module.exports})",
  },
});

await build({
  input: "src/launcher.ts",
  platform: "node",
  tsconfig: false,
  output: { file: "dist/bitloom.js", format: "cjs", exports: "named", comments: false },
});
const workers = readdirSync("src").flatMap((name) => /^(.*worker)\.ts$/.exec(name)?.[1] ?? []);
for (const name of ["pool-thread", ...workers])
  writeFileSync(`dist/${name}.js`, readFileSync("dist/bitloom.js"));
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');

// Each run adds the functions that it calls to the caches. Several blocks bring in the window, and the threads.
const sample = readFileSync("dist/chunks/start.cjs").subarray(0, 20_000);
const env = {
  ...process.env,
  BITLOOM_EXTEND_CACHES: "1",
  BITLOOM_PLUGINS: "",
  XDG_CONFIG_HOME: resolve("dist"),
};
/** @type {(words: string, input?: Buffer) => Buffer} */
const run = (words, input) =>
  execFileSync(process.execPath, ["dist/bitloom.js", ...words.split(" ")], { input, env });
for (const words of ["-T1 --long --block-size=8K", "-T2 -p fast --block-size=8K", "-T1 --format=zstd"])
  run(`-d ${words.split(" ")[0]}`, run(words, sample));
run("-c package.json");
run("list");
