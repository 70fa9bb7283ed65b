import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { build } from "vite";
import { Project, root } from "./project.mjs";

const SMALL_BUNDLE = 5000;

/** Imports that must stay small, with the number of WebAssembly modules that each may bring. */
const SMALL_IMPORTS = [
  { name: "@bitloom/bitio", names: "BitReader, BitWriter, eliasGamma", kernels: 0 },
  { name: "@bitloom/entropy-coders", names: "decodeHuffman, encodeHuffman", kernels: 1 },
];

/**
 * Bundles a module for browsers with Vite, as bundled.mjs and the chunks beside it. A warning, such as for an import
 * from Node, is a failure.
 * @param {Project} project
 * @param {string} source
 * @returns {Promise<{ code: string, modules: string[] }>}
 */
async function bundle(project, source) {
  project.write("entry.js", source);
  const result = await build({
    root: project.folder,
    configFile: false,
    logLevel: "silent",
    build: {
      write: false,
      rolldownOptions: {
        input: join(project.folder, "entry.js"),
        output: { entryFileNames: "bundled.mjs", chunkFileNames: "[name]-[hash].mjs" },
        preserveEntrySignatures: "strict",
        onwarn: (warning) => assert.fail(warning.message),
      },
    },
  });
  assert.ok("output" in result);
  const chunks = result.output.filter((file) => file.type === "chunk");
  for (const chunk of chunks) project.write(chunk.fileName, chunk.code);
  const code = chunks.map((chunk) => chunk.code).join("");
  const modules = Object.fromEntries(chunks.flatMap((chunk) => Object.entries(chunk.modules)));
  const used = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
  assert.deepEqual(
    Object.keys(modules).filter((path) => path.includes("browser-external")),
    [],
  );
  return { code, modules: used };
}

/**
 * Runs publint as --strict does. That a tarball names its siblings' files is meant, and is not what gets published.
 * @param {string} tarball
 * @returns {Promise<void>}
 */
export async function lintPackage(tarball) {
  const { buffer } = new Uint8Array(readFileSync(tarball));
  const { messages, pkg } = await publint({ pack: { tarball: buffer }, level: "warning" });
  const faults = messages.filter(
    ({ code, path }) => !(code === "LOCAL_DEPENDENCY" && path[1].startsWith("@bitloom/")),
  );
  assert.deepEqual(
    faults.map((message) => formatMessage(message, pkg)),
    [],
    tarball,
  );
}

/**
 * Installs one tarball alone, and loads its package in each way that users do.
 * @param {string} folder
 * @param {string} name
 * @param {string} tarball
 * @returns {Promise<void>}
 */
export async function checkPackage(folder, name, tarball) {
  const project = new Project(folder);
  project.write("package.json", '{ "private": true }\n');
  project.install(tarball);
  project.run(
    join(root, "node_modules/.bin/attw"),
    tarball,
    "--profile",
    "esm-only",
    "--no-definitely-typed",
  );

  project.write(
    "load.cjs",
    `const assert = require("node:assert");
    const { exports: map } = require("${name}/package.json");
    const matches = (key) => require("node:fs").readdirSync("node_modules/${name}/" + map[key].default.replace("*.js", ""));
    const paths = Object.keys(map).filter((key) => !key.endsWith(".json")).flatMap((key) =>
      key.includes("*") ? matches(key).filter((file) => file.endsWith(".js")).map((file) => key.replace("*", file.slice(0, -3))) : key);
    for (const path of paths) {
      const names = (module) => Object.keys(module).filter((key) => key !== "__esModule");
      const required = names(require("${name}" + path.slice(1)));
      assert.ok(required.length > 0);
      import("${name}" + path.slice(1)).then((imported) => assert.deepEqual(names(imported), required));
    }`,
  );
  project.run(process.execPath, "load.cjs");
  await bundle(project, `export * from "${name}";`);
  project.run(process.execPath, "bundled.mjs");

  for (const { names, kernels } of SMALL_IMPORTS.filter((small) => small.name === name)) {
    const { code, modules } = await bundle(project, `export { ${names} } from "${name}";`);
    const size = gzipSync(code).length;
    console.log(`{ ${names} } bundles to ${size} bytes, gzipped.`);
    assert.ok(size < SMALL_BUNDLE);
    assert.deepEqual(
      modules.filter((path) => path.includes("/zod/")),
      [],
    );
    assert.ok(modules.filter((path) => path.includes("/generated/")).length <= kernels);
  }
}
