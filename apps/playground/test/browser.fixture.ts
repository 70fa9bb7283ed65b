import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";

export const root = fileURLToPath(new URL("..", import.meta.url));
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const BASE = "/some/sub-path/";

const folders = (process.env.PATH ?? "").split(delimiter);
const executablePath = ["chromium", "chromium-browser"]
  .flatMap((name) => folders.map((folder) => join(folder, name)))
  .find(existsSync);

const WIDE = { width: 1280, height: 720 };

export { EXHAUSTIVE } from "../../../test/sweep.fixture.js";

/** Serves a built page on loopback, under a sub-path and a strict policy. */
async function servePage() {
  const settings = { host: "127.0.0.1", port: 0, headers: { "Content-Security-Policy": POLICY } };
  const server = await preview({
    root,
    configFile: false,
    base: BASE,
    logLevel: "silent",
    preview: settings,
  });
  return { address: server.resolvedUrls.local[0], close: () => server.close() };
}

async function openTab(browser, address, settings) {
  const context = await browser.newContext({
    permissions: ["clipboard-read", "clipboard-write"],
    ...settings,
  });
  const page = await context.newPage();
  const [faults, requests] = [[], new Set()];
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    const url = request.url();
    if (url.startsWith(address)) requests.add(url.slice(address.length).split("#")[0] || "index.html");
    else if (!url.startsWith("blob:")) faults.push(url);
  });
  return Object.assign(page, { faults, loaded: () => [...requests] });
}

/** Changes the page's state, as following a link does. */
export async function visit(page, state) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => {
        // The page may not yet have written its latest state into the address.
        history.replaceState(null, "", "#old");
        addEventListener("hashchange", () => setTimeout(resolve), { once: true });
        location.hash = hash;
      }),
    typeof state === "string" ? state : String(new URLSearchParams(state)),
  );
}

/**
 * Tests of the built page in Chromium. Each fails on an uncaught error, a broken policy or a request to anywhere else.
 * They share a tab, whose workers stay warm, unless one gives settings or leaves files in it.
 */
export function inChromium(title, define, serve = servePage) {
  if (!executablePath)
    process.stderr.write(`Skipped: ${title}, in a browser, because chromium is not on the PATH.\n`);
  describe.skipIf(!executablePath)(title, () => {
    let [server, browser, shared] = [];
    beforeAll(async () => {
      server = await serve();
      browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    });
    afterAll(() => Promise.all([browser?.close(), server?.close()]));

    define(async (state = {}, settings = undefined) => {
      const { address } = server;
      const page = (!settings && shared) || (await openTab(browser, address, settings));
      if (!settings) shared = page;
      onTestFinished(async () => {
        if (settings) await page.context().close();
        expect(page.faults.splice(0)).toEqual([]);
      });
      if (!settings)
        await Promise.all([page.setViewportSize(WIDE), page.emulateMedia({ colorScheme: "light" })]);
      if (page.url().split("#")[0] === address && !page.hasFiles) await visit(page, state);
      else {
        if (page.hasFiles) await page.goto("about:blank");
        page.hasFiles = false;
        await page.goto(`${address}#${typeof state === "string" ? state : new URLSearchParams(state)}`);
      }
      return page;
    });
  });
}

export const sees = (scope, text) => scope.getByText(text).first().waitFor();
export const card = (page, name) => page.getByRole("region", { name, exact: true });
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const field = (scope, name) => scope.getByLabel(name, { exact: true });

/** Gives a file to a drop zone in a card. It stays in the page until that is loaded again. */
export function choose(page, place, name, bytes, index = 0) {
  page.hasFiles = true;
  return card(page, place)
    .locator("input[type=file]")
    .nth(index)
    .setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}

/** The bytes behind a card's button, which must offer a file of this name. */
export async function download(page, place, name = undefined) {
  const link = card(page, place).getByRole(
    "link",
    name ? { name: `Download ${name}`, exact: true } : { name: /^Download/ },
  );
  const [started] = await Promise.all([page.waitForEvent("download"), link.click()]);
  return readFileSync(await started.path());
}

/** Picks from a searchable list, by keyboard. */
export async function pick(page, label, words) {
  const search = page.getByRole("combobox", { name: label, exact: true });
  await search.fill(words);
  await search.press("Enter");
}
