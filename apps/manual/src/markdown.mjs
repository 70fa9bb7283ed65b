// Renders a page as a forge would, with the same anchors, so that one link serves the plain Markdown and the site.
import { posix } from "node:path";
import Slugger from "github-slugger";
import highlighter from "highlight.js/lib/common";
import MarkdownIt from "markdown-it";
import { addressOf, EXTERNAL, follow, linkTo } from "./addresses.mjs";

/**
 * @typedef {object} Article
 * @property {string} title
 * @property {string} html
 * @property {{ id: string, text: string }[]} sections its headings of the second level
 * @property {{ path: string, text: string, under: string[] }[]} links each file that it links to, and the headings above the link
 */

const markdown = new MarkdownIt({ html: true });
/** @type {(text: string) => string} */
export const escapeHtml = markdown.utils.escapeHtml;

/**
 * @param {string} code
 * @param {string} language
 * @returns {string}
 */
function codeBlock(code, language) {
  const html = highlighter.getLanguage(language)
    ? highlighter.highlight(code, { language }).value
    : escapeHtml(code);
  return `<pre tabindex="0"><code>${html}</code></pre>\n`;
}

/**
 * A name after a block's language is the file to save it as.
 * @param {import("markdown-it").Token[]} tokens
 * @param {number} index
 */
markdown.renderer.rules.fence = (tokens, index) => {
  const [language, name] = tokens[index].info.split(" ");
  const caption = name ? `<p class="file-name">${escapeHtml(name)}</p>` : "";
  return caption + codeBlock(tokens[index].content, language);
};
markdown.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
markdown.renderer.rules.table_close = () => "</table></div>\n";

/**
 * @param {import("markdown-it").Token[]} tokens
 * @returns {string}
 */
function plainText(tokens) {
  return tokens.map(({ type, content }) => (["text", "code_inline"].includes(type) ? content : "")).join("");
}

/**
 * @param {string} path where the page is in the repository
 * @param {string} text
 * @returns {Article}
 */
export function renderMarkdown(path, text) {
  const tokens = markdown.parse(text, {});
  const slugger = new Slugger();
  /** @type {Article} */
  const article = { title: "", html: "", sections: [], links: [] };
  /** @type {string[]} */
  let headings = [];

  for (const [index, token] of tokens.entries()) {
    if (token.type === "heading_open") {
      const level = Number(token.tag.slice(1));
      const title = plainText(tokens[index + 1].children ?? []);
      const id = slugger.slug(title);
      token.attrSet("id", id);
      headings = [...headings.slice(0, level - 1), title];
      if (level === 1) article.title = title;
      if (level === 2) article.sections.push({ id, text: title });
    }
    // What comes before the title is the trail of links to it.
    if (token.type === "paragraph_open" && !article.title) token.attrSet("data-pagefind-ignore", "");
    // A column's alignment comes as a style attribute, which the content security policy forbids.
    const alignment = token.attrGet("style");
    if (alignment) token.attrs = [["class", String(alignment).replace("text-align:", "")]];

    for (const [place, child] of token.children?.entries() ?? []) {
      const attribute = child.type === "image" ? "src" : "href";
      const link = String(child.attrGet(attribute) ?? "");
      if (!link || link.startsWith("#") || EXTERNAL.test(link)) continue;
      const { target, anchor } = follow(path, link);
      child.attrSet(attribute, linkTo(addressOf(path), addressOf(target)) + (anchor && `#${anchor}`));
      const rest = token.children?.slice(place) ?? [];
      const end = rest.findIndex(({ type }) => type === "link_close");
      article.links.push({ path: target, text: plainText(rest.slice(0, end)), under: headings });
    }
  }
  return { ...article, html: markdown.renderer.render(tokens, markdown.options, {}) };
}

/**
 * @param {string} path
 * @param {string} code
 * @returns {Article}
 */
export function renderSource(path, code) {
  const html = `<h1 class="path">${escapeHtml(path)}</h1>\n${codeBlock(code, posix.extname(path).slice(1))}`;
  return { title: posix.basename(path), html, sections: [], links: [] };
}
