// The page of results. Pagefind fetches only those parts of its index that the words need.
import * as pagefind from "../pagefind/pagefind.js";

const SITE = new URL("..", import.meta.url).pathname;
const PAGES_AT_ONCE = 5;
const SECTIONS_OF_A_PAGE = 2;

const input = document.querySelector("input[name=q]");
const status = document.querySelector("#search-status");
/** The reference's many short pages would crowd the manual's out of one list, so each part has its own. */
const parts = [...document.querySelectorAll("[data-part]")].map((section) => ({
  section,
  list: section.querySelector("ol"),
  more: section.querySelector("button"),
  waiting: [],
}));
let searches = 0;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const weightOf = (section) =>
  (section.weighted_locations ?? []).reduce((sum, { balanced_score }) => sum + balanced_score, 0);

function describe({ url, meta, sub_results }) {
  const sections = sub_results
    .toSorted((left, right) => weightOf(right) - weightOf(left))
    .slice(0, SECTIONS_OF_A_PAGE)
    .map((section) =>
      element(
        "p",
        {},
        ...(section.title === meta.title ? [] : [element("a", { href: section.url }, section.title), " "]),
        // Pagefind escapes an excerpt, but for its marks.
        element("span", { innerHTML: section.excerpt }),
      ),
    );
  const place = element("small", {}, url.slice(SITE.length).replace(/(^|\/)[^/]*$/, ""));
  const heading = element("h3", {}, element("a", { href: url }, meta.title), " ", place);
  return element("li", {}, heading, ...sections);
}

async function showMore(part) {
  const { waiting } = part;
  const pages = await Promise.all(waiting.splice(0, PAGES_AT_ONCE).map((result) => result.data()));
  if (waiting !== part.waiting) return;
  part.list.append(...pages.map(describe));
  part.more.hidden = waiting.length === 0;
}

async function search() {
  const words = input.value.trim();
  const turn = ++searches;
  history.replaceState(null, "", `?${new URLSearchParams({ q: words })}`);
  const found = await Promise.all(
    parts.map(({ section }) => pagefind.search(words, { filters: { part: section.dataset.part } })),
  );
  if (turn !== searches) return;
  let count = 0;
  for (const [index, part] of parts.entries()) {
    part.waiting = words ? found[index].results : [];
    part.list.replaceChildren();
    part.section.hidden = part.waiting.length === 0;
    count += part.waiting.length;
  }
  status.textContent = words
    ? `${count || "No"} ${count > 1 ? "pages match" : "page matches"} “${words}”.`
    : "Type some words, a flag or a function's name.";
  await Promise.all(parts.map(showMore));
}

const reporting = (action) => () =>
  action().catch((error) => {
    status.textContent = `The search failed: ${error.message}`;
  });

input.value = new URLSearchParams(location.search).get("q") ?? "";
input.addEventListener("input", reporting(search));
for (const part of parts)
  part.more.addEventListener(
    "click",
    reporting(() => showMore(part)),
  );
input.focus();
// By default a short page that mentions a word would rank above the long one that is about it.
await pagefind.options({ baseUrl: SITE, ranking: { pageLength: 0.1, termSimilarity: 5 } });
await reporting(search)();
