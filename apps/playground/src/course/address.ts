import { addressWith } from "../shell/use-param.js";

/** Starts the name of all that belongs to one page of the course, and is left behind with it. */
export const OWN = "in.";

/** The link to a page of the course as it first opens, or without an id to the contents. */
export function linkTo(id: string | undefined): string {
  const own = [...new URLSearchParams(addressWith({}).slice(1)).keys()].filter((key) => key.startsWith(OWN));
  return addressWith({
    ...Object.fromEntries(own.map((key) => [key, undefined])),
    view: "course",
    lesson: id,
  });
}

/** Where the built manual has a page of `docs/`. */
export function manualLink(page: string): string {
  return `./manual/${page.replace(".md", ".html")}`;
}
