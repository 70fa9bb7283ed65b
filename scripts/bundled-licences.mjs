// Writes dist/THIRD-PARTY-LICENSES.txt, with the licence of each package that a bundle may hold: the
// devDependencies of the package in whose folder it runs, and whatever those depend on.
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

/**
 * @param {string} folder
 * @returns {{ name: string, version: string, license?: string, dependencies?: object, devDependencies?: object }}
 */
function manifestOf(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

/**
 * The folders of some packages, as seen from another's. A package may not export its manifest, so this searches.
 * @param {string} folder
 * @param {object} [dependencies]
 * @returns {string[]}
 */
function locate(folder, dependencies = {}) {
  const places = createRequire(join(folder, "package.json")).resolve.paths("any") ?? [];
  return Object.keys(dependencies)
    .filter((name) => !name.startsWith("@types/"))
    .map((name) => {
      const found = places.map((place) => join(place, name)).find(existsSync);
      if (!found) throw new Error(`${name}, which ${folder} needs, is not installed.`);
      return realpathSync(found);
    });
}

const folders = new Set(locate(process.cwd(), manifestOf(".").devDependencies));
for (const folder of folders) {
  const { name, dependencies, devDependencies } = manifestOf(folder);
  // This package embeds the WebAssembly of its devDependencies.
  const embedded = name === "@bitloom/interop" ? devDependencies : {};
  for (const found of locate(folder, { ...dependencies, ...embedded })) folders.add(found);
}

/** @type {Map<string, string[]>} the packages that have each text */
const holders = new Map();
for (const folder of [...folders].filter((path) => path.includes("node_modules")).sort()) {
  const { name, version, license } = manifestOf(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const text =
    files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n") ||
    `Licence: ${license}.`;
  holders.set(text, [...(holders.get(text) ?? []), `${name} ${version}`]);
}
const sections = [...holders].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
writeFileSync(
  "dist/THIRD-PARTY-LICENSES.txt",
  ["The bundles in this folder hold code from these packages.\n", ...sections].join(`\n${"=".repeat(80)}\n`),
);
