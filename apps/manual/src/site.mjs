// Gathers the site in memory: every page, and each image and source file that a page or a lesson links to.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { addressOf, IMAGE, sourceAt } from "./addresses.mjs";
import { framePage, PLAYGROUND } from "./layout.mjs";
import { findBrokenLinks } from "./links.mjs";
import { renderMarkdown, renderSource } from "./markdown.mjs";
import { linksFromCode, missingPaths } from "./mentions.mjs";
import { filesUnder, isFile, ROOT } from "./repository.mjs";

/**
 * @typedef {object} SiteFile
 * @property {string} origin its path in the repository
 * @property {string} [html] the page, unless the origin is copied as it is
 * @property {string} [copyOf] the file to copy
 */

/** The pages that the README links to under this heading make the contents, grouped by its subheadings. */
const CONTENTS_HEADING = "The manual";
/** The API reference links, and is linked to, as if it were here. */
const REFERENCE_PATH = "docs/api/";
const README_FOLDERS = ["packages", "apps", "examples"];
const ASSETS = [
  "apps/manual/assets/manual.css",
  "apps/manual/assets/search.js",
  "apps/playground/src/styles/theme.css",
  "apps/playground/public/icon.svg",
];
const SEARCH_PAGE = `<h1>Search</h1>
<p id="search-status" role="status"><noscript>Searching needs JavaScript.</noscript></p>
<div id="search-results">
<section data-part="manual" hidden><h2>In the manual</h2><ol></ol><button type="button">Show more</button></section>
<section data-part="api" hidden><h2>In the API reference</h2><ol></ol><button type="button">Show more</button></section>
</div>
<script type="module" src="assets/search.js"></script>
`;

/**
 * @param {Map<string, import("./markdown.mjs").Article>} articles by their paths
 * @returns {import("./layout.mjs").Contents}
 */
function contentsOf(articles) {
  /** @type {import("./layout.mjs").Contents} */
  const contents = new Map();
  /** @type {(group: string, path: string, text: string) => void} */
  const add = (group, path, text) => {
    contents.set(group, [...(contents.get(group) ?? []), { address: addressOf(path), text }]);
  };
  for (const { path, text, under } of articles.get("README.md")?.links ?? [])
    if (under[1] === CONTENTS_HEADING && under[2]) add(under[2], path, text[0].toUpperCase() + text.slice(1));
  for (const { path, text } of articles.get(`${REFERENCE_PATH}index.md`)?.links ?? []) add("API", path, text);
  return contents;
}

/**
 * @param {string} root the repository
 * @param {string} referenceFolder the API reference, as Markdown
 * @returns {{ files: Map<string, SiteFile>, faults: string[] }} the files by address, and what is broken
 */
export function gatherSite(root, referenceFolder) {
  /** @type {Map<string, import("./markdown.mjs").Article>} */
  const articles = new Map();
  /** @type {Map<string, SiteFile>} */
  const files = new Map();
  /** @type {string[]} */
  const faults = [];

  /** @type {(path: string, file?: string) => void} */
  const include = (path, file = join(root, path)) => {
    if (articles.has(path) || path.startsWith("..") || !isFile(file)) return;
    if (IMAGE.test(path)) return void files.set(addressOf(path), { origin: path, copyOf: file });
    const text = readFileSync(file, "utf8");
    const isPage = path.endsWith(".md");
    const article = isPage ? renderMarkdown(path, text) : renderSource(path, text);
    articles.set(path, article);
    if (isPage)
      faults.push(...missingPaths(root, path, text).map((missing) => `${path}: there is no ${missing}`));
    for (const link of article.links) include(link.path);
  };

  const under = (/** @type {string} */ folder) =>
    existsSync(join(root, folder)) ? filesUnder(join(root, folder)).map((path) => `${folder}/${path}`) : [];
  const pages = under("docs").filter((path) => path.endsWith(".md"));
  const readmes = README_FOLDERS.flatMap(under).filter((path) => path.endsWith("/README.md"));
  const incoming = linksFromCode(root);
  for (const path of ["README.md", ...pages, ...readmes]) include(path);
  for (const path of incoming.flatMap(({ target }) => sourceAt(target) ?? [])) include(path);
  for (const path of filesUnder(referenceFolder)) include(REFERENCE_PATH + path, join(referenceFolder, path));

  const contents = contentsOf(articles);
  const listed = [...contents.values()].flat().map(({ address }) => address);
  for (const path of pages.filter((page) => !listed.includes(addressOf(page))))
    faults.push(`README.md: ${path} is not listed under "${CONTENTS_HEADING}"`);

  for (const [path, article] of articles)
    files.set(addressOf(path), { origin: path, html: framePage(addressOf(path), article, contents) });
  const search = { title: "Search", html: SEARCH_PAGE, sections: [], links: [] };
  files.set("search.html", { origin: "the search page", html: framePage("search.html", search, contents) });
  for (const path of ASSETS)
    files.set(`assets/${path.split("/").at(-1)}`, { origin: path, copyOf: join(ROOT, path) });

  faults.push(...findBrokenLinks(new Map([...files, [PLAYGROUND, { origin: "the playground" }]]), incoming));
  return { files, faults };
}
