import { createRequire } from "node:module";
import { join } from "node:path";
import { Project, root } from "./project.mjs";

/** Half a gigabyte that only this check needs, so it stays out of the workspace. miniflare 5 needs Node 22. */
const VERSIONS = {
  bun: "1.5.0",
  deno: "2.9.6",
  jest: "30.5.2",
  miniflare: "4.20260426.0",
  "playwright-core": "1.66.1",
  webpack: "5.114.1",
};

/**
 * @typedef {object} Tools
 * @property {(name: string) => string} program the path of one of their commands
 * @property {NodeJS.Require} require
 */

/**
 * Installs the other runtimes and bundlers into .tools/, where they stay for the next run.
 * @returns {Tools}
 */
export function installTools() {
  const project = new Project(join(root, ".tools/runtimes"));
  project.write("package.json", JSON.stringify({ private: true, dependencies: VERSIONS }));
  project.install();
  return {
    program: (name) => join(project.folder, "node_modules/.bin", name),
    require: createRequire(join(project.folder, "package.json")),
  };
}
