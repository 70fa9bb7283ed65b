import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build, transform } from "esbuild";

const OWN_URL = 'require("node:url").pathToFileURL(__filename).href';
/** @type {import("esbuild").CommonOptions} */
const OPTIONS = { format: "cjs", supported: { "dynamic-import": false } };

/**
 * @param {string} folder
 * @returns {{ type?: string, exports?: Record<string, { types?: { default: string } }>, license?: string, dependencies?: object }}
 */
function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * @param {string} dependency
 * @returns {boolean} whether it has no CommonJS of its own
 */
function isModuleOnly(dependency) {
  const { type, exports } = manifestOf(join("node_modules", dependency));
  return type === "module" && !JSON.stringify(exports ?? "").includes('"require"');
}

/**
 * Converts a module, and puts the code of some of its dependencies into it, under their licences.
 * @param {string} source
 * @param {string[]} dependencies
 * @returns {Promise<string>}
 */
async function inline(source, dependencies) {
  const notices = dependencies.map((name) => {
    const folder = join("node_modules", name);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `/*! ${name}\n${file ? readFileSync(join(folder, file), "utf8") : manifestOf(folder).license}\n*/`;
  });
  /** @type {import("esbuild").Plugin} */
  const leaveOthers = {
    name: "leave-others",
    setup: ({ onResolve }) =>
      onResolve({ filter: /./ }, ({ importer, path }) =>
        importer.includes("node_modules") || dependencies.some((name) => path.startsWith(name))
          ? undefined
          : { external: true },
      ),
  };
  const { outputFiles } = await build({
    ...OPTIONS,
    stdin: { contents: source, resolveDir: "." },
    bundle: true,
    write: false,
    banner: { js: notices.join("\n") },
    plugins: [leaveOthers],
  });
  return outputFiles[0].text;
}

/**
 * Declares each entry of the copy as CommonJS, by pointing to the module's declarations, so each type still exists once.
 * @param {string[]} names the modules, by their paths in dist/
 * @returns {void}
 */
function writeDeclarations(names) {
  const entries = Object.values(manifestOf(".").exports ?? {}).flatMap(
    (target) => target.types?.default ?? [],
  );
  for (const name of names.map((path) => path.replaceAll("\\", "/"))) {
    const forms = [name, name.replace(/[^/]*$/, "*.js")].map(
      (form) => `./dist/${form.replace(/js$/, "d.ts")}`,
    );
    if (!forms.some((form) => entries.includes(form))) continue;
    const module = JSON.stringify("../".repeat(name.split("/").length) + name);
    const hasDefault = /^ {2}default: \(\) =>/m.test(readFileSync(join("dist/cjs", name), "utf8"));
    const lines = ["*", ...(hasDefault ? ["{ default }"] : [])].map(
      (what) => `export ${what} from ${module};\n`,
    );
    writeFileSync(join("dist/cjs", name.replace(/js$/, "d.cts")), lines.join(""));
  }
}

/**
 * Copies the modules of dist/ to dist/cjs/ as CommonJS, for loaders that cannot require a module, such as Jest's.
 * Node and bundlers never take this copy, so a program has each class once.
 * @returns {Promise<void>}
 */
export async function writeCommonJs() {
  const moduleOnly = Object.keys(manifestOf(".").dependencies ?? {}).filter(isModuleOnly);
  const names = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter(
    (name) => name.endsWith(".js") && !name.startsWith("cjs"),
  );
  const copy = async (/** @type {string} */ name) => {
    const source = readFileSync(join("dist", name), "utf8").replaceAll("import.meta.url", OWN_URL);
    const needed = moduleOnly.filter((dependency) => source.includes(`"${dependency}`));
    const code = needed.length > 0 ? await inline(source, needed) : (await transform(source, OPTIONS)).code;
    mkdirSync(dirname(join("dist/cjs", name)), { recursive: true });
    writeFileSync(join("dist/cjs", name), code);
  };
  await Promise.all(names.map(copy));
  writeDeclarations(names);
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
}
