// Which address of the site each file of the repository gets. Every link is relative, so the site works under any path.
import { posix } from "node:path";

/** The start of a link that leaves the site. */
export const EXTERNAL = /^([a-z][a-z\d+.-]*:|\/\/)/i;
export const IMAGE = /\.(png|svg)$/;

/**
 * @param {string} path a file of the repository
 * @returns {string} its address in the site
 */
export function addressOf(path) {
  if (!path.endsWith(".md") && !IMAGE.test(path)) return `source/${path}.html`;
  return path
    .replace(/^docs\//, "")
    .replace(/(^|\/)README\.md$/, "$1index.md")
    .replace(/\.md$/, ".html");
}

/**
 * @param {string} address
 * @returns {string | undefined} the source file that the page at this address shows, if it shows one
 */
export function sourceAt(address) {
  return /^source\/(.+)\.html$/.exec(address)?.[1];
}

/**
 * @param {string} from the path or address of the file that holds the link
 * @param {string} link
 * @returns {{ target: string, anchor: string }} where it leads
 */
export function follow(from, link) {
  const [, path, anchor = ""] = /** @type {RegExpExecArray} */ (/^([^?#]*)[^#]*(?:#(.*))?/.exec(link));
  const target = path.startsWith("/") ? path : posix.join(posix.dirname(from), decodeURI(path));
  return { target: path ? target : from, anchor: decodeURIComponent(anchor) };
}

/**
 * @param {string} from
 * @param {string} to
 * @returns {string} the link from the page at one address to another
 */
export function linkTo(from, to) {
  return posix.relative(posix.dirname(`/site/${from}`), `/site/${to}`);
}
