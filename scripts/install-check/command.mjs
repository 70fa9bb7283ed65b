import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.mjs";

/** @typedef {import("./project.mjs").Project} Project */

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
 * @param {string} [flags]
 * @returns {void}
 */
export function roundTrip(project, pipeline, flags = "") {
  const original = readFileSync(join(root, "pnpm-lock.yaml"));
  project.write("data", original);
  project.bitloom(`compress -f data -p ${pipeline} --block-size 16K -T 2 ${flags}`);
  project.bitloom(`decompress -f data.blm -o restored -T 2 ${flags}`);
  assert.ok(statSync(join(project.folder, "data.blm")).size < original.length);
  assert.ok(readFileSync(join(project.folder, "restored")).equals(original));
}

/**
 * Installs packages into a new project, and tries the command there.
 * @param {Project} project
 * @param {string[]} packages
 * @returns {void}
 */
export function checkCommand(project, packages) {
  project.write("package.json", '{ "private": true }\n');
  project.install(...packages);
  project.write("plugin.mjs", THREAD_PLUGIN);
  roundTrip(project, "check/flip+default", "--plugin ./plugin.mjs");
}

/**
 * @param {Project} project where the library is installed
 * @returns {void}
 */
export function checkLibraryPool(project) {
  project.write("program.mjs", POOL_PROGRAM);
  project.run(process.execPath, "program.mjs");
}
