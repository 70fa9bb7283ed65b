// The page of results. Pagefind fetches only those parts of its index that the words need.
import * as pagefind from "../pagefind/pagefind.js";

const SITE = new URL("..", import.meta.url).pathname;
const PAGES_AT_ONCE = 12;
const SECTIONS_OF_A_PAGE = 3;

const input = document.querySelector("input[name=q]");
const status = document.querySelector("#search-status");
const list = document.querySelector("#search-results");
const more = document.querySelector("#search-more");
let waiting = [];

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
  const heading = element("h2", {}, element("a", { href: url }, meta.title), " ", place);
  return element("li", {}, heading, ...sections);
}

async function showMore() {
  const results = waiting;
  const pages = await Promise.all(results.splice(0, PAGES_AT_ONCE).map((result) => result.data()));
  if (results !== waiting) return;
  list.append(...pages.map(describe));
  more.hidden = waiting.length === 0;
}

async function search() {
  const words = input.value.trim();
  history.replaceState(null, "", `?${new URLSearchParams({ q: words })}`);
  const found = await pagefind.debouncedSearch(words, {}, 100);
  // A later search has taken this one's place.
  if (!found) return;
  const count = found.results.length;
  waiting = found.results;
  list.replaceChildren();
  status.textContent = words
    ? `${count || "No"} ${count > 1 ? "pages match" : "page matches"} “${words}”.`
    : "Type some words, a flag or a function's name.";
  await showMore();
}

const reporting = (action) => () =>
  action().catch((error) => {
    status.textContent = `The search failed: ${error.message}`;
  });

input.value = new URLSearchParams(location.search).get("q") ?? "";
input.addEventListener("input", reporting(search));
more.addEventListener("click", reporting(showMore));
input.focus();
await pagefind.options({ baseUrl: SITE });
await reporting(search)();
