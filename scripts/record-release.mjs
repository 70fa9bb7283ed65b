// Writes test/releases/VERSION/: what a release promises, which test/released.test.ts then holds every later one to.
// It is the report of the API, the values among its names, the ids with their options, and the fixtures' digests.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, resolve } from "node:path";

/** @type {typeof import("bitloom")} */
const { createRegistry } = await import(new URL("../packages/bitloom/dist/index.js", import.meta.url).href);

const FIXTURES = "test/fixtures";

/**
 * A line for an id, and one for each of its options, with the values or the bounds that it takes.
 * @param {import("@bitloom/registry").Listing} listing
 * @returns {string[]}
 */
function describe({ role, id, options }) {
  const name = `${role === "model" || role === "preset" ? role : "codec"} ${id}`;
  const lines = Object.entries(options).map(([option, info]) => {
    const bounds = [info.minimum, info.maximum].filter(
      (bound) => bound !== undefined && Math.abs(bound) < Number.MAX_SAFE_INTEGER,
    );
    return [name, option, ...(info.enum ?? bounds)].join(" ");
  });
  return [name, ...lines];
}

/**
 * A line for each entry point of a package. The report alone does not tell a class from the type of one.
 * @param {string} name the package's folder
 * @returns {string[]}
 */
function listValues(name) {
  const require = createRequire(resolve("packages", name, "package.json"));
  return readFileSync(`api/${name}.txt`, "utf8")
    .split(/^== /m)
    .slice(1)
    .map((section) => {
      const [specifier] = section.split("\n");
      const words = new Set(section.match(/\w+/g));
      return [specifier, ...Object.keys(require(specifier)).filter((key) => words.has(key))].join(" ");
    });
}

const { version } = JSON.parse(readFileSync("packages/bitloom/package.json", "utf8"));
const folder = `test/releases/${version}`;
if (existsSync(folder)) {
  console.error(`${folder} exists, and a release's record is never made again.`);
  process.exit(0);
}
const digests = readdirSync(FIXTURES, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(FIXTURES, join(entry.parentPath, entry.name)).replaceAll("\\", "/"))
  .sort()
  .map(
    (name) =>
      `${createHash("sha256")
        .update(readFileSync(join(FIXTURES, name)))
        .digest("hex")}  ${name}`,
  );
const ids = (await createRegistry().load()).list().flatMap(describe);
const values = readdirSync("packages").flatMap(listValues);
cpSync("api", `${folder}/api`, { recursive: true });
writeFileSync(`${folder}/fixtures.sha256`, `${digests.join("\n")}\n`);
writeFileSync(`${folder}/values.txt`, `${values.join("\n")}\n`);
writeFileSync(`${folder}/ids.txt`, `${ids.join("\n")}\n`);
console.log(`Wrote ${folder}.`);
