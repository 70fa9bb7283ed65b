import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { EXHAUSTIVE, inChromium, root, sees, visit } from "./browser.fixture.js";
import { testFormats } from "./formats.suite.js";
import { testPipeline } from "./pipeline.suite.js";

const PHONE = { width: 390, height: 800 };
const WIDE = { width: 1280, height: 800 };
const LOOKS = EXHAUSTIVE
  ? ["light", "dark"].flatMap((scheme) => [WIDE, PHONE].map((size) => [scheme, size]))
  : [["dark", PHONE]];

/** For each view: a state, words that show that it is ready, and its first input and result. */
const VIEWS = {
  pipeline: [{ save: "gzip" }, "Download prose.txt.gz", "textarea", ".total"],
  steps: [{}, "As a textbook prints it", "textarea", ".narration"],
  compare: [
    { sample: "prose", ...(!EXHAUSTIVE && { pipelines: "gzip\nbzip2\nbwt+mtf+rle+huffman" }) },
    /^(ppm|bzip2)$/,
    "textarea",
    ".chart",
  ],
  messages: [{}, "Download messages.dict", "textarea", ".total"],
  restore: [{ packed: gzipSync("loom").toString("base64") }, "Restored 4 bytes", "textarea", ".good"],
  channel: [{ code: "hamming" }, "Shannon limit", ".drop", ".arrivals"],
  limits: [{}, "Lloyd-Max", "input", ".figures"],
};

/** The pairs of words in one drawing that cover each other. It runs in the page. */
function collisions() {
  return [...document.querySelectorAll("main svg")].flatMap((drawing) => {
    const labels = [...drawing.querySelectorAll("text")].filter(({ textContent }) => textContent);
    const boxes = labels.map((label) => label.getBoundingClientRect());
    // A line's box is a little higher than its letters.
    const meet = (one, other) =>
      Math.min(one.right, other.right) > Math.max(one.left, other.left) &&
      Math.min(one.bottom, other.bottom) > Math.max(one.top, other.top) + 2;
    return labels.flatMap((label, index) =>
      labels
        .filter((_, before) => before < index && meet(boxes[before], boxes[index]))
        .map((other) => `${other.textContent} / ${label.textContent}`),
    );
  });
}

async function seriousFaults(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

inChromium("the page", (open) => {
  test("opens on a result, having loaded at most 300 kB gzipped", async () => {
    const page = await open();
    await sees(page, "Round trip verified");
    // The worker's requests count too.
    expect(page.loaded().filter((path) => /bwt/.test(path))).not.toEqual([]);
    expect(
      page.loaded().reduce((sum, path) => sum + gzipSync(readFileSync(join(root, "dist", path))).length, 0),
    ).toBeLessThanOrEqual(300_000);
    expect(await page.getByRole("link", { name: "Manual" }).getAttribute("href")).toBe("./manual/index.html");
  });

  test.each(EXHAUSTIVE ? Object.keys(VIEWS) : ["pipeline", "compare", "messages", "restore"])(
    "%s has no serious fault and no colliding labels, and on a phone starts with its input and result",
    async (view) => {
      const [state, ready, ...firsts] = VIEWS[view];
      const page = await open({ view, ...state });
      await page.locator(`main[data-view=${view}]`).waitFor();
      await sees(page.locator("main :not(textarea):not(:has(textarea))"), ready);
      await expect.poll(() => page.locator(".working").count(), { timeout: 120_000 }).toBe(0);
      for (const [colorScheme, size] of LOOKS) {
        await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize(size)]);
        expect(await seriousFaults(page)).toEqual([]);
        expect(await page.evaluate(collisions)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          size.width,
        );
      }
      await page.evaluate(() => scrollTo(0, 0));
      const [input, result] = await Promise.all(
        firsts.map((first) => page.locator(`main ${first}`).first().boundingBox()),
      );
      expect(input.y).toBeLessThan(result.y);
      expect(result.y + 50).toBeLessThan(PHONE.height);
    },
  );

  test.runIf(EXHAUSTIVE)("the open list of codecs has no serious fault", async () => {
    const page = await open({ p: "store" });
    await page.getByRole("combobox", { name: "Add a stage" }).fill("code");
    await page.getByRole("listbox").waitFor();
    expect(await seriousFaults(page)).toEqual([]);
    await page.keyboard.press("Escape");
  });

  test.runIf(EXHAUSTIVE).each(Object.keys(VIEWS))("in %s, Tab reaches every control", async (view) => {
    const [state, ready] = VIEWS[view];
    const page = await open({ view, ...state });
    await sees(page, ready);
    await expect.poll(() => page.locator(".working").count(), { timeout: 120_000 }).toBe(0);
    const count = await page.evaluate(() => {
      const controls = document.querySelectorAll(
        "a[href], :is(button, input, select, textarea):enabled, summary",
      );
      // The arrow keys reach the other radio buttons.
      window.unseen = new Set(
        [...controls].filter((one) => one.checkVisibility() && (one.type !== "radio" || one.checked)),
      );
      addEventListener("focusin", ({ target }) => window.unseen.delete(target));
      document.activeElement.blur();
      document.querySelector("nav a").focus();
      return controls.length + document.querySelectorAll("[tabindex]").length;
    });
    for (let presses = 0; presses < count; presses++) await page.keyboard.press("Tab");
    expect(await page.evaluate(() => [...window.unseen].map(({ outerHTML }) => outerHTML))).toEqual([]);
  });

  test("a link wins over an older state that reaches the address just after it", async () => {
    const page = await open({ p: "mtf" });
    await page.evaluate(() => {
      location.hash = "p=delta";
      history.replaceState(null, "", "#p=rle");
    });
    await page.getByRole("heading", { name: "delta" }).waitFor();
    expect(new URL(page.url()).hash).toBe("#p=delta");
  });

  test("a bad link gives a message in place, as text", async () => {
    const page = await open(
      "view=<img src=x>&p=%E0%A4+<b>&sample=none&show=99&as=constructor&save=constructor",
    );
    for (const words of ["“<img src=x>”", "unknown codec", "sample that does not exist"])
      await sees(page, words);
    const links = {
      "p=bwt%2B%2B": "no name",
      "protect=lots": "percentage from 1 to 100",
      "view=steps&method=kt&letters=ab&step=-9&stage=x": "alphabet",
      "view=steps&message=&step=1e99": "no steps to show",
      "view=restore&packed=<img src=x>&format=__proto__": "not a character of base64",
      "view=channel&code=huffman&noise=NaN&seed=-1": "not a channel code",
      "view=limits&weights=1 -1&matrix=;;_&radix=99&build=__proto__&source=": "sums to 0",
    };
    for (const [hash, words] of Object.entries(links)) {
      await visit(page, hash);
      await sees(page.locator(".message"), words);
    }
    expect(await page.locator("main img").count()).toBe(0);
  });

  describe("the pipeline view", () => testPipeline(open));
  describe("formats", () => testFormats(open));
});
