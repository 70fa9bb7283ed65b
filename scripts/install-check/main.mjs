// Tries Bitloom outside the checkout as its users get it: from packed tarballs, from the git repository
// and from a fresh clone. Name some of the parts in parts.mjs to run only those.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { PARTS } from "./parts.mjs";
import { root } from "./project.mjs";

const waiting = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!waiting.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

/**
 * Runs parts until none is left. Each has a process, since it waits for its programs synchronously.
 * @param {string} scratch
 * @returns {Promise<void>}
 */
async function work(scratch) {
  for (let name = waiting.shift(); name; name = waiting.shift()) {
    const script = join(root, "scripts/install-check/run-part.mjs");
    const [status] = await once(
      spawn(process.execPath, [script, name, scratch], { stdio: "inherit" }),
      "exit",
    );
    if (status === 0) continue;
    console.error(`The part "${name}" failed.`);
    process.exitCode = 1;
  }
}

const scratch = mkdtempSync(join(tmpdir(), "bitloom-install-"));
try {
  const packing = [join(root, "scripts/run.mjs"), "tarballs", join(scratch, "tarballs")];
  execFileSync(process.execPath, packing, { stdio: "inherit" });
  await Promise.all(Array.from({ length: availableParallelism() }, () => work(scratch)));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
