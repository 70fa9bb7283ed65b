// Finds the links that lead nowhere, in the pages as they will be served.
import { Parser } from "htmlparser2";
import { EXTERNAL, follow } from "./addresses.mjs";

/**
 * @typedef {object} Link
 * @property {string} origin the file to mend if it is broken
 * @property {string} target an address in the site
 * @property {string} anchor
 */

const LINKING_ATTRIBUTES = ["href", "src", "action"];

/**
 * @param {Map<string, { origin: string, html?: string }>} site its files, by address
 * @param {Link[]} incoming links into it from elsewhere
 * @returns {string[]} a message for each fault
 */
export function findBrokenLinks(site, incoming) {
  /** @type {Map<string, Set<string>>} */
  const anchors = new Map();
  const links = [...incoming];
  /** @type {string[]} */
  const faults = [];

  for (const [address, { origin, html = "" }] of site) {
    const ids = new Set([""]);
    anchors.set(address, ids);
    new Parser({
      onopentag(tag, attributes) {
        if (attributes.id) ids.add(attributes.id);
        for (const link of LINKING_ATTRIBUTES.flatMap((name) => attributes[name] ?? [])) {
          if (!EXTERNAL.test(link)) links.push({ origin, ...follow(address, link) });
          else if (tag !== "a") faults.push(`${origin}: loads ${link} from another host`);
        }
      },
    }).end(html);
  }

  for (const { origin, target, anchor } of links) {
    const ids = anchors.get(target);
    if (!ids) faults.push(`${origin}: there is no ${target}`);
    else if (!ids.has(anchor)) faults.push(`${origin}: ${target} has no anchor #${anchor}`);
  }
  return [...new Set(faults)];
}
