// Builds the command as bundles and small launchers. Loading it as modules would take twice as long as Node takes
// to start. So src/launcher.ts runs a bundle from V8's code cache, and work on files has a small one of its own.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, join } from "node:path";
import { build } from "tsup";

/** Of the modules that the tables of commands and of workers load, those that the small bundle has. */
const FILE_WORK = [
  "main",
  "worker",
  "bzip2-worker",
  "gzip-worker",
  "compress",
  "decompress",
  "test",
  "info",
  "repair",
];

const example = new URL("../../examples/acme/", import.meta.url);
const sources = readdirSync(new URL("src", example)).map((name) => `src/${name}`);
const template = Object.fromEntries(
  ["package.json", "tsconfig.json", "README.md", ...sources].map((path) => [
    path,
    readFileSync(new URL(path, example), "utf8"),
  ]),
);

/** @type {import("tsup").Options} */
const shared = { config: false, target: "node20", splitting: false, silent: true, removeNodeProtocol: false };

const poolFolder = dirname(createRequire(import.meta.url).resolve("piscina"));

/**
 * Puts both sides of the worker pool in the bundle, where they load in a fraction of the time. Its threads start
 * from a launcher of their own, in place of a file beside the library.
 * @type {NonNullable<import("tsup").Options["esbuildPlugins"]>[number]}
 */
const poolPlugin = {
  name: "pool",
  setup({ onLoad }) {
    onLoad({ filter: /piscina.dist.index\.js$/ }, ({ path }) => {
      const parts = readFileSync(path, "utf8").split("(0, node_path_1.resolve)(__dirname, 'worker.js')");
      if (parts.length !== 2) throw new Error("piscina has changed how it finds the file of its threads.");
      return { contents: parts.join('new URL("./pool-thread.js", __launcherUrl)') };
    });
    onLoad({ filter: /cli.src.entries\.ts$/ }, ({ path }) => {
      const entry = `entries["pool-thread"] = () => import(${JSON.stringify(join(poolFolder, "worker.js"))});`;
      return { loader: "ts", contents: readFileSync(path, "utf8") + entry };
    });
  },
};

/** @type {Record<string, string>} the source of each file in dist/on-demand/ */
const onDemand = {};

/**
 * Leaves out of the bundles whatever is loaded by `import("@bitloom/...")`, or by any `import()` in the interop
 * package, so that it is not even read until it is used.
 * @type {NonNullable<import("tsup").Options["esbuildPlugins"]>[number]}
 */
const onDemandPlugin = {
  name: "on-demand",
  setup({ onLoad, onResolve, resolve }) {
    onResolve({ filter: /./ }, async ({ kind, importer, path, resolveDir }) => {
      const isOurs = path.startsWith("@bitloom/") || /packages.interop.src/.test(importer);
      if (kind !== "dynamic-import" || !isOurs || isBuiltin(path)) return undefined;
      const found = await resolve(path, { kind: "import-statement", importer, resolveDir });
      if (found.errors.length > 0) return { errors: found.errors };
      const name = found.path
        .replace(/^.*(packages|node_modules).|src.|entries.|\.\w+$/g, "")
        .replace(/\W+/g, "-");
      onDemand[name] = found.path;
      return { path: name, namespace: "on-demand" };
    });
    // The promise of an import() takes on the result of whatever has a `then`.
    onLoad({ filter: /./, namespace: "on-demand" }, ({ path }) => ({
      contents: `export function then(resolve, reject) {
        __import(new URL("./on-demand/${path}.mjs", __launcherUrl).href).then(resolve, reject);
      }`,
    }));
  },
};

/**
 * Bundles the sources and their libraries into the body of a function.
 * @param {string} name
 * @param {(module: string) => boolean} includes
 * @returns {Promise<string[]>} the commands and workers that were left out
 */
async function bundle(name, includes) {
  /** @type {string[]} */
  const omitted = [];
  await build({
    ...shared,
    entry: { [name]: "src/entries.ts" },
    format: "cjs",
    minify: true,
    banner: { js: "(function (module, require, __launcherUrl, __import) {" },
    footer: { js: "})" },
    define: { PLUGIN_TEMPLATE: JSON.stringify(JSON.stringify(template)), "import.meta.url": "__launcherUrl" },
    esbuildOptions(options) {
      options.supported = { "dynamic-import": false };
      options.logOverride = { "unsupported-dynamic-import": "error" };
    },
    // The pool loads this only to lower a thread's priority, which we never ask for.
    external: ["@napi-rs/nice"],
    esbuildPlugins: [
      poolPlugin,
      onDemandPlugin,
      {
        name: "bundle",
        setup({ onLoad, onResolve }) {
          // Cached code cannot use import(), so the launcher lends it for loading plugins.
          onLoad({ filter: /load-plugin\.ts$/ }, ({ path }) => ({
            loader: "ts",
            contents: readFileSync(path, "utf8").replace("import(", "__import("),
          }));
          // Commander loads this for subcommands that are programs of their own, and we have none.
          onResolve({ filter: /child_process$/ }, ({ importer, path }) =>
            importer.includes("commander") ? { path, namespace: "unused" } : undefined,
          );
          onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "" }));
          onResolve({ filter: /^\./ }, ({ kind, importer, path }) => {
            const inTable =
              kind === "dynamic-import" && /cli.src.(entries|commands.*index)\.ts$/.test(importer);
            if (!inTable || includes(basename(path, ".js"))) return undefined;
            omitted.push(basename(path, ".js"));
            return { external: true };
          });
        },
      },
    ],
  });
  return omitted.sort();
}

rmSync("dist", { recursive: true, force: true });
const [omitted] = await Promise.all([
  bundle("files", (module) => FILE_WORK.includes(module)),
  bundle("everything", () => true),
]);
if (Object.keys(onDemand).length > 0) {
  await build({
    ...shared,
    entry: onDemand,
    outDir: "dist/on-demand",
    format: "esm",
    outExtension: () => ({ js: ".mjs" }),
    splitting: true,
    minify: true,
    banner: {
      js: 'import { createRequire as __createRequire } from "node:module"; const require = __createRequire(import.meta.url);',
    },
  });
}
const workers = readdirSync("src").flatMap((name) => /^(.*worker)\.ts$/.exec(name)?.[1] ?? []);
await build({
  ...shared,
  entry: Object.fromEntries(["bitloom", "pool-thread", ...workers].map((name) => [name, "src/launcher.ts"])),
  format: "cjs",
  outExtension: () => ({ js: ".js" }),
  define: { NOT_FILE_WORK: JSON.stringify(omitted.join(" ")) },
});
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');

// The first run of each bundle writes its cache. That of the small one codes a lone block, and then several on threads.
const compressing = ["-c", "-T2", "--block-size=8K", "package.json", "-"];
for (const words of [compressing, ["list"]]) {
  const input = readFileSync("dist/files.cjs").subarray(0, 20_000);
  execFileSync(process.execPath, ["dist/bitloom.js", ...words], { input });
}
