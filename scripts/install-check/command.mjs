import assert from "node:assert/strict";
import { cpSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { Project, root } from "./project.mjs";

/** A plugin that refuses to run on the main thread, which proves that the workers start and load it. */
const THREAD_PLUGIN = `import { isMainThread } from "node:worker_threads";
const flip = (input) => {
  if (isMainThread) throw new Error("not in a worker");
  return input.map((byte) => byte ^ 1);
};
export default { name: "check", codecs: [{ id: "check/flip", role: "transform", summary: "", encode: flip, decode: flip }] };
`;

const POOL_PROGRAM = `import assert from "node:assert";
import { compress, compressStream } from "bitloom";
import { createPool } from "bitloom/node";
const data = new TextEncoder().encode("to be or not to be ".repeat(1000));
const pool = createPool({ threads: 2 });
const stream = new Blob([data]).stream().pipeThrough(compressStream({ pool, blockSize: 4096 }));
assert.deepEqual(new Uint8Array(await new Response(stream).arrayBuffer()), compress(data, { blockSize: 4096 }));
await pool.close();
`;

/**
 * Compresses and restores a file in several blocks, on two threads.
 * @param {Project} project
 * @param {string} pipeline
 * @param {string} plugin
 * @returns {void}
 */
function roundTrip(project, pipeline, plugin) {
  const original = readFileSync(join(root, "pnpm-lock.yaml"));
  project.write("data", original);
  project.bitloom(`compress -f data -p ${pipeline} --block-size 16K -T 2 --plugin ${plugin}`);
  project.bitloom(`decompress -f data.blm -o restored -T 2 --plugin ${plugin}`);
  assert.ok(statSync(join(project.folder, "data.blm")).size < original.length);
  assert.ok(readFileSync(join(project.folder, "restored")).equals(original));
}

/**
 * Installs packages into a new project, and tries the command there.
 * @param {string} folder
 * @param {string[]} packages
 * @returns {Project}
 */
export function checkCommand(folder, packages) {
  const project = new Project(folder);
  project.write("package.json", '{ "private": true }\n');
  project.install(...packages);
  project.write("plugin.mjs", THREAD_PLUGIN);
  roundTrip(project, "check/flip+default", "./plugin.mjs");
  return project;
}

/**
 * @param {Project} project where every tarball is installed
 * @returns {void}
 */
export function checkLibraryPool(project) {
  project.write("program.mjs", POOL_PROGRAM);
  project.run(process.execPath, "program.mjs");
}

/**
 * Builds and tests the example and a new plugin outside the checkout, and uses the example from its tarball.
 * @param {Project} project where every tarball is installed
 * @param {string} core the tarball of the core package
 * @returns {void}
 */
export function checkPlugins(project, core) {
  const filter = (/** @type {string} */ path) => !["node_modules", "dist", ".turbo"].includes(basename(path));
  cpSync(join(root, "examples/acme"), join(project.folder, "../acme"), { recursive: true, filter });
  project.bitloom("new-plugin ../fresh");
  for (const name of ["acme", "fresh"]) {
    const plugin = new Project(join(project.folder, "..", name));
    plugin.install("--no-save", core);
    plugin.run("npm", "test");
    plugin.run("npm", "run", "build");
    project.bitloom(`check-plugin ../${name}`);
  }

  project.install(join(project.folder, project.run("npm", "pack", "--silent", "../acme").trim()));
  const plugin = "bitloom-plugin-acme";
  roundTrip(project, "acme/packbits+bwt+range:model=acme/sticky,model.rate=4", plugin);
  assert.match(project.bitloom(`list acme/packbits --plugin ${plugin}`), /minRun=3\s+The shortest run/);
  assert.match(project.bitloom(`compare data --plugin ${plugin}`), /acme\/packbits.*verified/);
  assert.match(project.bitloom(`explain -p acme/packbits --text aaaab --plugin ${plugin}`), /run[\s\S]*copy/);
  assert.ok(
    JSON.parse(project.bitloom(`explain -p acme/sticky --text aaaab --json --plugin ${plugin}`)).information >
      0,
  );
}
