// If one of these fails, a user's program or file no longer works. Mend the code: test/releases/ is never edited.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { createRegistry } from "bitloom";
import { describe, expect, test } from "vitest";
import { commandFacts, libraryFacts, lostFacts, readReports } from "./api-facts.fixture.js";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));
const linesOf = (name) => readFileSync(path(name), "utf8").trim().split("\n");
const factsOf = (reports) => new Set([...libraryFacts(reports), ...commandFacts(reports)]);

// `npm run check:api` holds api/ to the code.
const reports = readReports(path("../api"));
const current = factsOf(reports);
const listings = (await createRegistry().load()).list();

function stillTakes(line) {
  const [kind, id, option, ...values] = line.split(" ");
  const listing = listings.find(
    (found) => found.id === id && (["model", "preset"].includes(found.role) ? found.role : "codec") === kind,
  );
  if (!listing || !option) return Boolean(listing);
  const info = listing.options[option];
  const takes = (value) =>
    info.enum?.map(String).includes(value) ?? !(Number(value) < info.minimum || Number(value) > info.maximum);
  return Boolean(info) && values.every(takes);
}

describe.each(readdirSync(path("releases")))("release %s", (version) => {
  const released = factsOf(readReports(path(`releases/${version}/api`)));

  test("no name, member, option, argument or flag is gone from api/", () => {
    expect(lostFacts(released, current)).toEqual([]);
  });

  test("the built packages export each of its values", () => {
    const missing = linesOf(`releases/${version}/values.txt`).flatMap((line) => {
      const [specifier, ...names] = line.split(" ");
      const folder = specifier.replace("@bitloom/", "").split("/")[0];
      const module = createRequire(path(`../packages/${folder}/package.json`))(specifier);
      return names.filter((name) => !(name in module)).map((name) => `${specifier} ${name}`);
    });
    expect(missing).toEqual([]);
  });

  test("every id still takes each of its options and values", () => {
    expect(linesOf(`releases/${version}/ids.txt`).filter((line) => !stillTakes(line))).toEqual([]);
  });

  test("its fixtures are untouched", () => {
    const isChanged = ([digest, file]) =>
      !existsSync(path(`fixtures/${file}`)) ||
      createHash("sha256")
        .update(readFileSync(path(`fixtures/${file}`)))
        .digest("hex") !== digest;
    const recorded = linesOf(`releases/${version}/fixtures.sha256`).map((line) => line.split("  "));
    expect(recorded.filter(isChanged)).toEqual([]);
  });
});

describe("the comparison", () => {
  const sample = {
    cli: "Usage: bitloom pack [options] [file...]\n  -l, --level <n>\n  --rm\n",
    core: `== core
interface Limits { readonly most?: number; }
class Reader { #private; static over(bytes: Uint8Array): Reader; get length(): number; }`,
    top: `== top
Reader from core
function pack(input: Uint8Array, options?: Omit<Options, "secret">): Promise<{ size: number }>;
-- mentioned, not exported
interface Options extends Limits { mode?: "fast" | "small"; secret?: string; }`,
  };
  const lostBy = (file, from, to) => {
    expect(sample[file]).toContain(from);
    return lostFacts(factsOf(sample), factsOf({ ...sample, [file]: sample[file].replaceAll(from, to) }));
  };

  test.each([
    ["top", "Reader from core", "", ["top Reader"]],
    ["top", "function pack", "function zip", ["top pack"]],
    ["top", "mode?", "style?", ["top pack(1).mode"]],
    ["top", ' | "small"', "", ['top pack(1).mode="small"']],
    ["top", " extends Limits", "", ["top pack(1).most"]],
    ["top", '"secret">', '"secret" | "most">', ["top pack(1).most"]],
    ["top", "options?", "options", ["top pack takes 1"]],
    ["top", "size", "bytes", ["top pack().size"]],
    ["core", "get length(): number;", "", ["core Reader.length", "top Reader.length"]],
    ["cli", "-l, ", "", ["bitloom pack -l VALUE"]],
    ["cli", "--rm", "--rm <how>", ["bitloom pack --rm"]],
    ["cli", "[file...]", "<file...>", ["bitloom pack takes 0"]],
  ])("sees the loss in %s of %s", (file, from, to, lost) => expect(lostBy(file, from, to)).toEqual(lost));

  test.each([
    ["top", "Options", "Settings"],
    ["top", '"small"', '"small" | "tiny"'],
    ["top", "secret?: string;", ""],
    ["cli", "<n>", "[level]"],
  ])("allows a change in %s from %s", (file, from, to) => expect(lostBy(file, from, to)).toEqual([]));

  test("sees a lost id, option or value", () => {
    const lines = [
      "codec nonesuch",
      "model bwt",
      "codec bwt depth",
      "codec bwt context up",
      "codec delta width 0",
    ];
    expect(lines.filter(stillTakes)).toEqual([]);
  });
});
