// Writes the site into the built playground, with its search index. It lists what is broken, and with --check fails for it.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as pagefind from "pagefind";
import { sourceAt } from "./addresses.mjs";
import { REFERENCE_FOLDER, ROOT } from "./repository.mjs";
import { gatherSite } from "./site.mjs";

const OUTPUT = join(ROOT, "apps/playground/dist/manual");
/** Pagefind's ready-made interfaces load `data:` images, which the content security policy forbids. */
const UNUSED_SEARCH_FILES = /-(ui|highlight)\.(js|css)$/;

/**
 * @param {string} address
 * @returns {string} the file to write, in a folder that exists
 */
function placeFor(address) {
  const file = join(OUTPUT, address);
  mkdirSync(dirname(file), { recursive: true });
  return file;
}

/**
 * @template {{ errors: string[] }} Response
 * @param {Response} response
 * @returns {Response}
 */
function succeeded(response) {
  if (response.errors.length > 0) throw new Error(`Pagefind failed: ${response.errors.join("; ")}`);
  return response;
}

const { files, faults } = gatherSite(ROOT, REFERENCE_FOLDER);
const { index } = succeeded(await pagefind.createIndex());
if (!index) throw new Error("Pagefind made no index.");

rmSync(OUTPUT, { recursive: true, force: true });
for (const [address, { html = "", copyOf }] of files) {
  if (copyOf) copyFileSync(copyOf, placeFor(address));
  else writeFileSync(placeFor(address), html);
  if (!copyOf && !sourceAt(address) && address !== "search.html")
    succeeded(await index.addHTMLFile({ url: `/${address}`, content: html }));
}
for (const { path, content } of succeeded(await index.getFiles()).files)
  if (!UNUSED_SEARCH_FILES.test(path)) writeFileSync(placeFor(`pagefind/${path}`), content);
await pagefind.close();

for (const fault of faults) console.error(fault);
if (process.argv.includes("--check")) {
  console.log(`The manual has ${files.size} files and ${faults.length} broken links.`);
  if (faults.length > 0) process.exitCode = 1;
}
