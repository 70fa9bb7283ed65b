// Where things are in the repository. Paths within it always have forward slashes.
import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {string} */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** @type {string} */
export const REFERENCE_FOLDER = join(ROOT, "apps/manual/dist");

const NOT_SOURCES = ["node_modules", "dist", "generated", "fixtures", "peers"];

/**
 * The files under a folder, relative to it, without what is installed, built or hidden.
 * @param {string} folder
 * @returns {string[]}
 */
export function filesUnder(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && !NOT_SOURCES.includes(name))
    .flatMap((item) =>
      item.isDirectory()
        ? filesUnder(join(folder, item.name)).map((path) => `${item.name}/${path}`)
        : [item.name],
    );
}

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isFile(path) {
  return existsSync(path) && statSync(path).isFile();
}
