// The frame around each page. It has no inline script or style, so it needs nothing of a content security policy.
import { linkTo } from "./addresses.mjs";
import { escapeHtml } from "./markdown.mjs";

/** @typedef {Map<string, { address: string, text: string }[]>} Contents the pages, by the title of their group */

export const PLAYGROUND = "../index.html";

/**
 * @param {string} address
 * @returns {boolean}
 */
function isReference(address) {
  return address.startsWith("api/");
}

/**
 * @param {string} address
 * @param {Contents} contents
 * @returns {string}
 */
function contentsList(address, contents) {
  const groups = [...contents].map(([title, pages], index) => {
    const open =
      pages.some((page) => page.address === address || (isReference(address) && isReference(page.address))) ||
      (index === 0 && address === "index.html");
    const items = pages.map((page) => {
      const current = page.address === address ? ' aria-current="page"' : "";
      return `<li><a href="${linkTo(address, page.address)}"${current}>${escapeHtml(page.text)}</a></li>`;
    });
    return `<details${open ? " open" : ""}><summary>${escapeHtml(title)}</summary><ul>${items.join("")}</ul></details>`;
  });
  return groups.join("\n");
}

/**
 * @param {string} address
 * @param {import("./markdown.mjs").Article} article
 * @param {Contents} contents
 * @returns {string} the whole page
 */
export function framePage(address, { title, html, sections }, contents) {
  const to = (/** @type {string} */ target) => linkTo(address, target);
  const outline = sections.map(({ id, text }) => `<li><a href="#${id}">${escapeHtml(text)}</a></li>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${address === "index.html" ? "" : `${escapeHtml(title)} · `}Bitloom manual</title>
<link rel="icon" href="${to("assets/icon.svg")}">
<link rel="stylesheet" href="${to("assets/theme.css")}">
<link rel="stylesheet" href="${to("assets/manual.css")}">
</head>
<body>
<header>
<a class="brand" href="${to("index.html")}"><img src="${to("assets/icon.svg")}" alt="" width="26" height="26">Manual</a>
<a class="to-contents" href="#site-contents">Contents</a>
<a href="${to(PLAYGROUND)}">Playground</a>
<form role="search" action="${to("search.html")}"><input type="search" name="q" aria-label="Search the manual" placeholder="Search the manual"></form>
</header>
<div class="columns">
<main data-pagefind-body data-pagefind-filter="part:${isReference(address) ? "api" : "manual"}">
${html}</main>
${outline.length > 1 ? `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${outline.join("")}</ul></nav>` : ""}
<nav id="site-contents" aria-label="Contents">
${contentsList(address, contents)}
</nav>
</div>
</body>
</html>
`;
}
