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
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_prefer_offline: "true",
  npm_config_update_notifier: "false",
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
};

/** A folder outside the checkout, in which things are done as a user would do them. */
export class Project {
  /**
   * It has a configuration folder and global packages of its own, so that those of the real user are left alone.
   * @param {string} folder
   * @param {Record<string, string>} [variables] more of the environment
   */
  constructor(folder, variables = {}) {
    this.folder = folder;
    const prefix = `${folder}.global`;
    this.environment = {
      ...userEnvironment,
      ...variables,
      XDG_CONFIG_HOME: `${folder}.config`,
      npm_config_prefix: prefix,
      PATH: [join(folder, "node_modules/.bin"), join(prefix, "bin"), userEnvironment.PATH].join(delimiter),
    };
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
    const result = spawnSync(program, words, { cwd: this.folder, env: this.environment, encoding: "utf8" });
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
    this.run("npm", "install", ...packages);
  }

  /**
   * Runs lines of bash, each of which must succeed.
   * @param {string} script
   * @returns {string} its standard output
   */
  shell(script) {
    return this.run("bash", "-eo", "pipefail", "-c", script);
  }

  /**
   * Runs the installed command.
   * @param {string} line its arguments, split at spaces
   * @returns {string}
   */
  bitloom(line) {
    return this.run("bitloom", ...line.split(" ").filter(Boolean));
  }
}
