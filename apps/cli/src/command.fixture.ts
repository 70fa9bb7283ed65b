import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const COMMAND = fileURLToPath(new URL("../dist/bitloom.js", import.meta.url));

// The command makes no connections, and loading extra certificates would triple its start-up time.
const { NODE_EXTRA_CA_CERTS: _, ...inherited } = process.env;

/** A folder with these files in it, removed after the test, and ways to run the built command there. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "bitloom-test-"));
  const configuration = `${folder}.config`;
  onTestFinished(() => {
    for (const path of [folder, configuration]) rmSync(path, { recursive: true, force: true });
  });
  const path = (name) => join(folder, name);
  const write = (name, content) => writeFileSync(path(name), content);
  for (const [name, content] of Object.entries(files)) write(name, content);
  const env = { ...inherited, BITLOOM: COMMAND, XDG_CONFIG_HOME: configuration };
  const settings = { cwd: folder, env, maxBuffer: 2 ** 30 };

  function finish({ status, stdout, stderr }) {
    expect(String(stderr), "no stack trace").not.toMatch(/^\s+at .*:\d+/m);
    return {
      status,
      bytes: stdout,
      stdout: String(stdout),
      stderr: String(stderr),
      json: () => JSON.parse(stdout),
    };
  }
  const words = (line) => (Array.isArray(line) ? line : line.split(" ").filter(Boolean));

  return {
    path,
    write,
    /** The folder of the user's configuration, which is the test's own and does not exist at first. */
    configuration,
    read: (name) => readFileSync(path(name)),
    list: () => readdirSync(folder).sort(),
    /** Takes the arguments as an array, or as a line that is split at spaces. */
    run: (line, input = "") =>
      finish(spawnSync(process.execPath, [COMMAND, ...words(line)], { ...settings, input })),
    start: (line) => spawn(process.execPath, [COMMAND, ...words(line)], settings),
    /** Runs a bash script in which `bitloom` is the command. */
    shell: (script) =>
      finish(
        spawnSync(
          "bash",
          ["-c", `set -o pipefail; bitloom() { node "$BITLOOM" "$@"; }; ${script}`],
          settings,
        ),
      ),
  };
}
