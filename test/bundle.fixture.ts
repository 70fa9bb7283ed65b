import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "./manual.fixture.js";

/**
 * Bundles a program from the built packages, as esbuild does for browsers. `cost` gives the gzipped bytes of the
 * entry, of the chunks that are loaded on demand from some files, and of all that those import.
 */
export async function bundle(source, { splitting = false } = {}) {
  const folder = join(root, "packages/bitloom");
  const { metafile, outputFiles } = await build({
    stdin: { contents: source, resolveDir: folder },
    absWorkingDir: folder,
    outdir: "out",
    bundle: true,
    minify: true,
    format: "esm",
    splitting,
    write: false,
    metafile: true,
    tsconfigRaw: {},
    logLevel: "error",
  });
  const { outputs } = metafile;
  const sizeOf = (name) =>
    gzipSync(outputFiles.find(({ path }) => basename(path) === basename(name))?.contents ?? "").length;
  const entryFor = (pattern) => {
    const name = Object.keys(outputs).find((key) => pattern.test(outputs[key].entryPoint ?? ""));
    if (!name) throw new Error(`no chunk is loaded from ${pattern}.`);
    return name;
  };
  return {
    cost(...sources) {
      const loaded = new Set([/^<stdin>$/, ...sources].map(entryFor));
      for (const name of loaded)
        for (const { path, kind } of outputs[name].imports) if (kind === "import-statement") loaded.add(path);
      return [...loaded].reduce((sum, name) => sum + sizeOf(name), 0);
    },
    sources: Object.values(outputs).flatMap(({ inputs }) =>
      Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0),
    ),
  };
}
