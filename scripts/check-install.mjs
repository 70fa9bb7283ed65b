// Installs Bitloom outside the checkout as a user would, from packed tarballs and from the git repository
// (its last commit), and makes the installed command compress and restore a file on two threads.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "bitloom-install-"));

/** The environment of a user, who has none of the workspace's tools or settings. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|BITLOOM_|INIT_CWD)/.test(name),
    ),
  ),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** A plugin that refuses to run on the main thread, which proves that the workers start and load it. */
const PLUGIN = `import { isMainThread } from "node:worker_threads";
const flip = (input) => {
  if (isMainThread) throw new Error("not in a worker");
  return input.map((byte) => byte ^ 1);
};
export default { name: "check", codecs: [{ id: "check/flip", role: "transform", summary: "", encode: flip, decode: flip }] };
`;

const PROGRAM = `import assert from "node:assert";
import { compress, compressStream } from "bitloom";
import { createPool } from "bitloom/node";
const data = new TextEncoder().encode("to be or not to be ".repeat(1000));
const pool = createPool({ threads: 2 });
const stream = new Blob([data]).stream().pipeThrough(compressStream({ pool, blockSize: 4096 }));
assert.deepEqual(new Uint8Array(await new Response(stream).arrayBuffer()), compress(data, { blockSize: 4096 }));
await pool.close();
`;

/**
 * Installs packages into a new project and tries the command there.
 * @param {string} name
 * @param {string[]} packages
 * @returns {string} the project's folder
 */
function installAndTry(name, packages) {
  const cwd = join(scratch, name);
  /** @type {(program: string, ...words: string[]) => void} */
  const run = (program, ...words) =>
    void execFileSync(program, words, { cwd, env: userEnvironment, stdio: ["ignore", "ignore", "inherit"] });
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{ "private": true }\n');
  run("npm", "install", "--no-audit", "--no-fund", ...packages);

  const original = readFileSync(join(root, "pnpm-lock.yaml"));
  writeFileSync(join(cwd, "data"), original);
  writeFileSync(join(cwd, "plugin.mjs"), PLUGIN);
  const command = join(cwd, "node_modules/.bin/bitloom");
  const shared = ["-T", "2", "--plugin", "./plugin.mjs"];
  run(command, "compress", "data", "-p", "check/flip+default", "--block-size", "16K", ...shared);
  run(command, "decompress", "data.blm", "-o", "restored", ...shared);
  assert.ok(statSync(join(cwd, "data.blm")).size < original.length);
  assert.ok(readFileSync(join(cwd, "restored")).equals(original));
  console.log(`Installed from ${name}: the command compresses and restores, on two threads.`);
  return cwd;
}

try {
  const packed = join(scratch, "packed");
  execFileSync(
    "pnpm",
    ["--filter=./packages/*", "--filter=@bitloom/cli", "pack", "--pack-destination", packed],
    { cwd: root },
  );
  const project = installAndTry(
    "tarballs",
    readdirSync(packed).map((name) => join(packed, name)),
  );
  writeFileSync(join(project, "program.mjs"), PROGRAM);
  execFileSync(process.execPath, ["program.mjs"], { cwd: project, env: userEnvironment, stdio: "inherit" });
  installAndTry("git", [`git+${pathToFileURL(root.replace(/[\\/]$/, ""))}`]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
