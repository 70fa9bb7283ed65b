// Compiles a package's AssemblyScript: each kernels/NAME.ts, or kernels/NAME/index.ts, becomes
// src/generated/NAME.ts, which exports the module as text. Other files are only imported by those.
// Run it in the package's folder; give names to build only those.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";
import { packBytes } from "./packaging/packed-bytes.mjs";

// The compiler's optimiser is a large WebAssembly module, and optimising that costs more than it saves in one build.
setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");

const FLAGS = "-O3 --runtime stub --noAssert --uncheckedBehavior always --use abort= --enable simd".split(
  " ",
);

/**
 * A decorator on a function is not TypeScript, and the linter could not parse it. Kernels write
 * `// @inline` on a line of its own, and it becomes the decorator here.
 * @param {string} name
 * @param {string} directory
 * @returns {string | null}
 */
function readFile(name, directory) {
  const path = resolve(directory, name);
  return existsSync(path) ? readFileSync(path, "utf8").replace(/^\/\/ @inline\r?$/gm, "@inline") : null;
}

/**
 * An engine swaps in its optimised code only between calls, so a long loop is cut into calls of a function whose name
 * ends in `Stretch`. This keeps the optimiser from inlining those.
 * @param {{ runPasses(passes: string[]): void }} module
 * @returns {Promise<void>}
 */
async function keepStretches(module) {
  const { default: binaryen } = await import("assemblyscript/binaryen");
  for (const pattern of ["*Stretch", "*Stretch<*"]) {
    binaryen.setPassArgument("no-inline", pattern);
    module.runPasses(["no-inline"]);
  }
}

/**
 * @param {string} name
 * @param {string} entry
 * @returns {Promise<void>}
 */
async function build(name, entry) {
  const { default: asc } = await import("assemblyscript/asc");
  let text = "";
  const { error } = await asc.main([entry, "--outFile", "kernel.wasm", ...FLAGS], {
    stderr: process.stderr,
    readFile,
    // The compiler adds the other members of a transform itself.
    transforms: [
      /** @type {import("assemblyscript/asc").Transform} */ (
        /** @type {unknown} */ ({ afterCompile: keepStretches })
      ),
    ],
    writeFile(_path, contents) {
      text = packBytes(Buffer.from(contents));
    },
  });
  if (error) {
    console.error(`${entry}: ${error.message}`);
    process.exit(1);
  }
  const source = `// Built from ${entry}. Do not edit.\nconst wasm: string = ${JSON.stringify(text)};\nexport default wasm;\n`;
  writeFileSync(`src/generated/${name}.ts`, source);
}

const wanted = process.argv.slice(2);
mkdirSync("src/generated", { recursive: true });
for (const item of existsSync("kernels") ? readdirSync("kernels") : []) {
  const name = item.replace(/\.ts$/, "");
  const entry = name === item ? `kernels/${item}/index.ts` : `kernels/${item}`;
  if (existsSync(entry) && (wanted.length === 0 || wanted.includes(name))) await build(name, entry);
}
