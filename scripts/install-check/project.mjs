import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url)).replace(/[\\/]$/, "");

/** The environment of a user, who has none of the workspace's tools or settings. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local)|BITLOOM_|INIT_CWD)/.test(name),
    ),
  ),
  // Neither may look for a newer version of itself, or report on its use.
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** A folder outside the checkout, in which things are done as a user would do them. */
export class Project {
  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
    mkdirSync(folder, { recursive: true });
  }

  /**
   * @param {string} name
   * @param {string | Uint8Array} content
   * @returns {void}
   */
  write(name, content) {
    writeFileSync(join(this.folder, name), content);
  }

  /**
   * Runs a program, which must succeed.
   * @param {string} program
   * @param {string[]} words
   * @returns {string} its standard output
   */
  run(program, ...words) {
    const result = spawnSync(program, words, { cwd: this.folder, env: userEnvironment, encoding: "utf8" });
    if (result.status === 0) return result.stdout;
    throw new Error(
      `${program} ${words.join(" ")} failed in ${this.folder}:\n${result.error ?? result.stdout + result.stderr}`,
    );
  }

  /**
   * @param {string[]} packages
   * @returns {void}
   */
  install(...packages) {
    this.run("npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);
  }

  /**
   * Runs the installed command.
   * @param {string} line its arguments, split at spaces
   * @returns {string}
   */
  bitloom(line) {
    return this.run(join(this.folder, "node_modules/.bin/bitloom"), ...line.split(" "));
  }
}
