import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";

const OWN_URL = 'require("node:url").pathToFileURL(__filename).href';

/**
 * Copies the modules of dist/ to dist/cjs/ as CommonJS, for loaders that cannot require a module, such as Jest's.
 * Node and bundlers never take this copy, so a program has each class once.
 * @returns {Promise<void>}
 */
export async function writeCommonJs() {
  const names = readdirSync("dist", { recursive: true, encoding: "utf8" });
  const copy = async (/** @type {string} */ name) => {
    const source = readFileSync(join("dist", name), "utf8").replaceAll("import.meta.url", OWN_URL);
    const { code } = await transform(source, { format: "cjs", supported: { "dynamic-import": false } });
    mkdirSync(dirname(join("dist/cjs", name)), { recursive: true });
    writeFileSync(join("dist/cjs", name), code);
  };
  await Promise.all(names.filter((name) => name.endsWith(".js") && !name.startsWith("cjs")).map(copy));

  // The folder's own manifest hides the package's, so it repeats the private imports. Its kernels are embedded.
  const { "#kernels/*": _, ...imports } = JSON.parse(readFileSync("package.json", "utf8")).imports ?? {};
  const manifest = JSON.stringify({ type: "commonjs", sideEffects: false, imports });
  writeFileSync("dist/cjs/package.json", `${manifest.replace(/"\.\/dist\/(cjs\/)?/g, '"./')}\n`);
}
