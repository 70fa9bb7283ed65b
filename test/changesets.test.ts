import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const list = (path) => readdirSync(new URL(`../${path}`, import.meta.url));

const published = [...list("packages").map((name) => `packages/${name}`), "apps/cli"].map(
  (folder) => JSON.parse(read(`${folder}/package.json`)).name,
);

/** The packages that a changeset names, or nothing if it is malformed. */
function packagesOf(text) {
  const header = /^---\n+((?:(["'])[^"'\n]+\2: (?:major|minor|patch)\n)+)---\n+\S/.exec(text)?.[1];
  return header?.match(/(?<=^["'])[^"']+/gm);
}

const changesets = list(".changeset")
  .filter((name) => name.endsWith(".md"))
  .map((name) => ({ name, packages: packagesOf(read(`.changeset/${name}`)) }));

test("each changeset names published packages, and has a summary", () => {
  expect(changesets.filter(({ packages }) => !packages?.every((name) => published.includes(name)))).toEqual(
    [],
  );
});

// The command bundles the packages, so changesets cannot see that it changes with them.
test("no package is released without the command", () => {
  const named = changesets.flatMap(({ packages = [] }) => packages);
  expect(named.includes("@bitloom/cli")).toBe(named.length > 0);
});
