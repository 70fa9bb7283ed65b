// References that are not Markdown links: the playground's links, code that names a page, and pages that name code.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { addressOf } from "./addresses.mjs";
import { filesUnder } from "./repository.mjs";

const PLAYGROUND_SOURCES = "apps/playground/src/";
const CODE_FOLDERS = ["packages", "apps", "bench", "examples", "scripts", "test"];

/** In any code: a page, by its path from the root. */
const PAGE_NAME = /(?<![\w/-])(docs\/[\w/-]+\.md)(?:#([\w-]+))?/g;
/** In the playground: a lesson's page under docs/, a lesson's source file, and an address in the site. */
const LESSON_PAGE = /"([\w/-]+\.md)(?:#([^"]*))?"/g;
const LESSON_SOURCE = /"((?:packages|apps|examples)\/[^"]+)"/g;
const SITE_ADDRESS = /"\.\/manual\/([^"#]*)(?:#([^"]*))?"/g;
/** In a page: a path in a code span. One with capitals or a star is a pattern. */
const CODE_PATH = new RegExp(`\`((?:${CODE_FOLDERS.join("|")})/[a-z\\d./-]+)\``, "g");

/**
 * @param {string} root
 * @returns {import("./links.mjs").Link[]} the links from code into the site
 */
export function linksFromCode(root) {
  const paths = CODE_FOLDERS.filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => filesUnder(join(root, folder)).map((path) => `${folder}/${path}`))
    .filter((path) => /\.(tsx?|m?js)$/.test(path) && !path.startsWith("apps/manual/"));

  return paths.flatMap((origin) => {
    const code = readFileSync(join(root, origin), "utf8");
    /** @type {(pattern: RegExp, toAddress: (path: string) => string) => import("./links.mjs").Link[]} */
    const find = (pattern, toAddress) =>
      [...code.matchAll(pattern)].map(([, path, anchor = ""]) => ({
        origin,
        target: toAddress(path),
        anchor,
      }));
    if (!origin.startsWith(PLAYGROUND_SOURCES)) return find(PAGE_NAME, addressOf);
    return [
      ...find(PAGE_NAME, addressOf),
      ...find(LESSON_PAGE, (path) => addressOf(`docs/${path}`)),
      ...find(LESSON_SOURCE, addressOf),
      ...find(SITE_ADDRESS, (address) => address || "index.html"),
    ];
  });
}

/**
 * @param {string} root
 * @param {string} page its path. What it names may start from the root or from its own folder
 * @param {string} text
 * @returns {string[]} the files and folders that it names in code spans, and that are not there
 */
export function missingPaths(root, page, text) {
  return [...text.matchAll(CODE_PATH)]
    .map(([, path]) => path)
    .filter((path) => !/\/(dist|generated)\b/.test(path))
    .filter((path) => !existsSync(join(root, path)) && !existsSync(join(root, dirname(page), path)));
}
