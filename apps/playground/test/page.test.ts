import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { build } from "vite";
import { afterAll, expect, test } from "vitest";
import { field, inChromium, root, sees } from "./browser.fixture.js";

const READY = {
  pipeline: "Round trip verified",
  steps: "As a textbook prints it",
  compare: "verified",
  channel: "Shannon's limit",
  limits: "Lloyd-Max",
};

inChromium("the page", (open) => {
  test("opens on a result, having loaded at most 300 kB gzipped", async () => {
    const page = await open();
    await sees(page, READY.pipeline);
    expect(page.loaded().filter((path) => path.endsWith(".js")).length).toBeGreaterThan(1);
    expect(
      page.loaded().reduce((sum, path) => sum + gzipSync(readFileSync(join(root, "dist", path))).length, 0),
    ).toBeLessThanOrEqual(300_000);
  });

  test.each(Object.keys(READY))(
    "%s has no serious axe violation, light and wide or dark and narrow",
    async (view) => {
      const page = await open({ view, sample: "prose" });
      await sees(page, READY[view]);
      await page.evaluate(axe.source);
      for (const [colorScheme, width] of [
        ["light", 1280],
        ["dark", 360],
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

  test("a bad link gives a message in place, as text", async () => {
    const page = await open("view=<img src=x>&p=%E0%A4+<b>&sample=none&show=99&as=constructor");
    for (const words of ["“<img src=x>”", "unknown codec", "sample that does not exist"])
      await sees(page, words);
    const links = {
      "p=bwt%2B%2B": "no name",
      "protect=lots": "percentage from 1 to 100",
      "view=steps&method=kt&letters=ab&step=-9&stage=x": "alphabet",
      "view=steps&message=&step=1e99": "no steps to show",
      "view=channel&code=huffman&noise=NaN&seed=-1": "not a channel code",
      "view=limits&weights=1 -1&matrix=;;_&radix=99&build=__proto__": "row 1 sums to 0",
    };
    for (const [hash, words] of Object.entries(links)) {
      await page.goto(`${page.url().split("#")[0]}#${hash}`);
      await sees(page.locator(".message"), words);
    }
    expect(await page.locator("main img").count()).toBe(0);
  });
});

let outDir = "";
afterAll(() => outDir && rmSync(outDir, { recursive: true }));

/** Builds the page as it would be with the example plugin, and a channel code, added to its registry file. */
async function buildWithPlugin() {
  const added = `import acme from ${JSON.stringify(join(root, "../../examples/acme/dist/index.js"))};
    const copy = (bytes) => new Uint8Array(bytes);
    const plugins = [acme, { name: "bare", codecs: [{ id: "acme/bare", role: "protect", summary: "", encode: copy, decode: copy }] }];`;
  const edit = {
    name: "edit",
    enforce: "pre",
    transform: (code, id) =>
      id.endsWith("playground/src/registry.ts") ? code.replace(/const plugins.*/, added) : undefined,
  };
  outDir = mkdtempSync(join(tmpdir(), "bitloom-page-"));
  await build({
    root,
    logLevel: "error",
    build: { outDir, minify: false },
    worker: { plugins: () => [edit] },
  });
  return outDir;
}

inChromium(
  "a plugin in the registry file",
  (open) => {
    test("appears in every view that names codecs", async () => {
      const page = await open({
        p: "acme/packbits+range:model=acme/sticky",
        sample: "prose",
        code: "acme/bare",
      });
      await sees(page, READY.pipeline);
      expect([await field(page, "minRun").count(), await field(page, "model.rate").count()]).toEqual([1, 1]);
      await page.getByRole("link", { name: "Steps" }).click();
      await field(page, "From the registry").selectOption("compress acme/packbits");
      await page.getByRole("button", { name: "Use" }).click();
      await sees(page, "packet copy");
      await page.getByRole("link", { name: "Compare" }).click();
      await sees(page.locator("tbody"), "acme/packbits");
      await page.getByRole("link", { name: "Channel" }).click();
      await page.getByRole("heading", { name: "With the code" }).waitFor();
      expect(await field(page, "From the registry").textContent()).toContain("acme/bare");
    });
  },
  buildWithPlugin,
);
