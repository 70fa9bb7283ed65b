import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import { expect, test } from "vitest";
import { inChromium, root, sees } from "../../playground/test/browser.fixture.js";

const built = (address) => join(root, "dist/manual", address);

test("the API reference has the doc comments of public names, and nothing internal", () => {
  expect(readFileSync(built("api/bitloom/functions/compress.html"), "utf8")).toContain("into a .blm file");
  expect(existsSync(built("api/bitio/index.html"))).toBe(true);
  expect(existsSync(built("api/bitio/bare/index.html"))).toBe(false);
});

inChromium("the manual, under a sub-path and the strict policy", (open) => {
  async function read(address) {
    const page = await open();
    await page.goto(new URL(`manual/${address}`, page.url()).href);
    return page;
  }

  test.each([
    ["Sardinas", "manual/algorithms/coding.html#prefix-codes"],
    ["IndexedDB", "manual/guides/pages.html#keep-documents-in-indexeddb"],
    ["--patch-from", "manual/guides/backups.html#patches"],
    ["trainDictionary", "manual/api/messages/functions/trainDictionary.html"],
  ])("a search for %s leads to %s", async (words, address) => {
    const page = await read("formats/coders.html");
    await page.getByRole("searchbox").fill(words);
    await page.keyboard.press("Enter");
    await page.locator(`#search-results li:nth-child(-n+3) a[href$="/sub-path/${address}"]`).click();
    await page.waitForURL(`**/sub-path/${address}`);
    await page.getByRole("heading", { level: 1 }).waitFor();
  });

  test("results follow the typing, and the words stay text", async () => {
    const page = await read("search.html?q=code");
    await page.locator("[data-part=manual] button").click();
    await page.locator("[data-part=manual] li").nth(9).waitFor();
    await page.getByRole("searchbox").fill('"<b>qqqq zzzz</b>"');
    await sees(page, 'No page matches “"<b>qqqq zzzz</b>"”');
    expect(await page.locator("#search-results li").count()).toBe(0);
  });

  test("it leads back to the playground", async () => {
    const page = await read("api/bitloom/functions/compress.html");
    await page.getByRole("link", { name: "Playground", exact: true }).click();
    await page.getByRole("navigation", { name: "Views" }).waitFor();
  });

  test.each([
    "index.html",
    "algorithms/channel.html",
    "api/channel/classes/ReedSolomon.html",
    "source/packages/channel/kernels/galois.ts.html",
    "search.html?q=huffman",
  ])(
    "%s fits the screen with no serious axe violation, light and wide or dark and narrow",
    async (address) => {
      const page = await read(address);
      if (address.startsWith("search")) await page.locator("#search-results li").first().waitFor();
      await page.evaluate(axe.source);
      for (const [colorScheme, width] of [
        ["light", 1280],
        ["dark", 390],
      ]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width, height: 800 });
        const { violations } = await page.evaluate("axe.run()");
        const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
        expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      }
    },
  );
});
