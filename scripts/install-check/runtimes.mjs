import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./project.mjs";

/** @typedef {import("./project.mjs").Project} Project */
/** @typedef {import("./tools.mjs").Tools} Tools */

/**
 * The presets, and the digests of what Node makes with them.
 * @typedef {{ presets: string[], digests: Record<string, string> }} Reference
 */

/** The oldest and the newest behaviour of workerd that are tried. The second has Node's modules. */
const COMPATIBILITY = [
  { compatibilityDate: "2024-01-01" },
  { compatibilityDate: "2026-04-01", compatibilityFlags: ["nodejs_compat"] },
];

/**
 * Puts the test programs, and the guide's named examples, into a project, and runs them in Node.
 * @param {Project} project where every tarball is installed
 * @returns {Reference}
 */
export function prepareRuntimes(project) {
  cpSync(join(root, "scripts/install-check/programs"), join(project.folder, "app"), { recursive: true });
  project.write("app/package.json", '{ "type": "module" }\n');
  const guide = ["docs/guides/pages.md", "docs/guides/servers.md"]
    .map((path) => readFileSync(join(root, path), "utf8"))
    .join("\n");
  for (const [, name, code] of guide.matchAll(/^```js (\S+)\n([\s\S]*?)^```/gm))
    project.write(`app/${name}`, code);
  const listing = 'console.log(require("bitloom").createRegistry().presets.map(({ id }) => id).join(" "))';
  const presets = project.run(process.execPath, "-e", listing).trim().split(" ");
  return { presets, digests: JSON.parse(project.run(process.execPath, "app/server-side.js", ...presets)) };
}

/**
 * @param {Project} project
 * @param {Tools} tools
 * @param {Reference} reference
 * @returns {void}
 */
export function checkBunDenoAndJest(project, tools, { presets, digests }) {
  for (const [name, ...flags] of [
    ["bun", "--no-install"],
    ["deno", "run", "--allow-read", "--node-modules-dir=manual"],
  ]) {
    const output = project.run(tools.program(name), ...flags, "app/server-side.js", ...presets);
    assert.deepEqual(JSON.parse(output), digests, name);
  }
  project.run(tools.program("jest"), "app/library.spec.cjs");
}

/**
 * Bundles a worker as Wrangler does, with its conditions and with each .wasm file as a module, and asks it one thing.
 * @param {Project} project
 * @param {Tools} tools
 * @param {string} entry
 * @param {object} compatibility
 * @param {string} body
 * @returns {Promise<Buffer>}
 */
async function askWorkerd(project, tools, entry, compatibility, body) {
  const { outputFiles } = await build({
    absWorkingDir: project.folder,
    entryPoints: [entry],
    outdir: "worker",
    bundle: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    loader: { ".wasm": "copy" },
    write: false,
  });
  const modules = outputFiles
    .map(({ path, contents }) => ({
      type: path.endsWith(".wasm") ? "CompiledWasm" : "ESModule",
      path,
      contents,
    }))
    .sort((left, right) => right.type.localeCompare(left.type));
  const { Miniflare } = tools.require("miniflare");
  const modulesRoot = join(project.folder, "worker");
  const worker = new Miniflare({ ...compatibility, modules, modulesRoot, host: "127.0.0.1", cf: false });
  try {
    const response = await worker.dispatchFetch(await worker.ready, { method: "POST", body });
    const answer = Buffer.from(await response.arrayBuffer());
    assert.equal(response.status, 200, answer.toString());
    return answer;
  } finally {
    await worker.dispose();
  }
}

/**
 * @param {Project} project
 * @param {Tools} tools
 * @param {Reference} reference
 * @returns {Promise<void>}
 */
export async function checkWorkerd(project, tools, { presets, digests }) {
  for (const compatibility of COMPATIBILITY) {
    const answer = await askWorkerd(
      project,
      tools,
      "app/cloudflare.js",
      compatibility,
      JSON.stringify(presets),
    );
    assert.deepEqual(JSON.parse(answer.toString()), digests);
  }
  project.write(
    "answer.blm",
    await askWorkerd(project, tools, "app/edge.js", COMPATIBILITY[0], "to be or not"),
  );
  assert.equal(project.bitloom("-dc answer.blm"), "to be or not");
}
