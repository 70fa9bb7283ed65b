// A byte format is kept for good only if it is specified, has a fixture, and has its decoder tried on damaged input.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRegistry } from "bitloom";
import { expect, test } from "vitest";
import { TARGETS } from "./mutation.fixture.js";

const url = (path) => new URL(`../${path}`, import.meta.url);
const pages = ["format.md", ...readdirSync(url("docs/formats")).map((name) => `formats/${name}`)];
const texts = Object.fromEntries(pages.map((page) => [page, readFileSync(url(`docs/${page}`), "utf8")]));
const hasFixture = (name) => existsSync(url(`test/fixtures/${name}.json`));
const isMutated = (pattern) => TARGETS.some(({ name }) => pattern.test(name));

/** The ids that a heading is about, or that open a table's row, a list's item or a paragraph. */
const specified = Object.values(texts)
  .flatMap((text) => text.match(/^#+ .*|(?:^\| |^- |(?<=\n\n))(?:\**`[^`]+`\**(?:, | and )?)+/gm) ?? [])
  .flatMap((opening) => opening.match(/(?<=`)[\w-]+(?=`)/g) ?? []);

// Loading brings in the ids that load on demand.
const listings = (await createRegistry().load()).list();

test.each(listings)("$role $id", ({ id, role }) => {
  // A file records a preset's stages, and never its name.
  if (role === "preset") return expect(hasFixture(`presets/${id}`), "npm run fixtures adds one").toBe(true);
  expect({
    specification: specified.includes(id),
    fixture: hasFixture(`${role === "model" ? "models" : "codecs"}/${id}`),
    mutations: isMutated(new RegExp(role === "model" ? `^range:model=${id}(,|$)` : `^${id}(:|$)`)),
  }).toEqual({ specification: true, fixture: true, mutations: true });
});

test.each([
  ["frame version 1", "format.md", "The frame", "container/frame", /^decompress \{\}/],
  ["stripes", "format.md", "Stripes", "container/stripes", /^repair \{"protect"/],
  ["segments", "format.md", "Segments", "container/segments", /^repair .*\+rs/],
  ["version 2's window", "format.md", "A copying block", "container/window", /^decompress copies/],
  ["version 2's patches", "format.md", "Version 2", "container/patch", /^decompress patch/],
  ["version 2's dictionaries", "format.md", "Version 2", "container/dictionary", /^decompress dictionary/],
  ["version 2's flushing", "format.md", "A live block", "container/live", /^decompress pieces/],
  ["flushed messages", "format.md", "A live block", "container/live-message", /^decompress conversation/],
  ["messages", "formats/messages.md", "A message", "messages/forms", /^a message of/],
  ["dictionaries", "formats/messages.md", "A dictionary", "messages/forms", /^a dictionary/],
  ["recovery files", "formats/recovery.md", "Packets", "container/recovery", /^a recovery file's/],
])("%s", (_, page, heading, fixture, target) => {
  expect({
    specification: texts[page].includes(`# ${heading}\n`),
    fixture: hasFixture(fixture),
    mutations: isMutated(target),
  }).toEqual({ specification: true, fixture: true, mutations: true });
});
