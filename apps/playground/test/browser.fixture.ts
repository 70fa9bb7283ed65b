import { existsSync } from "node:fs";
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

/**
 * Tests of the built page in Chromium. It is served on loopback, under a sub-path and a strict policy, and each
 * test fails on an uncaught error, a broken policy or a request to anywhere else.
 */
export function inChromium(title, define, prepare = async () => join(root, "dist")) {
  if (!executablePath)
    process.stderr.write(`Skipped: ${title}, in a browser, because chromium is not on the PATH.\n`);
  describe.skipIf(!executablePath)(title, () => {
    const session = {};
    beforeAll(async () => {
      const settings = { host: "127.0.0.1", port: 0, headers: { "Content-Security-Policy": POLICY } };
      session.server = await preview({
        root,
        configFile: false,
        base: BASE,
        logLevel: "silent",
        build: { outDir: await prepare() },
        preview: settings,
      });
      session.browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    });
    afterAll(() => Promise.all([session.browser?.close(), session.server?.close()]));

    define(async (state = {}, settings = {}) => {
      const [address] = session.server.resolvedUrls.local;
      const context = await session.browser.newContext({
        permissions: ["clipboard-read", "clipboard-write"],
        ...settings,
      });
      const page = await context.newPage();
      const [faults, requests] = [[], []];
      page.setDefaultTimeout(60_000);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("request", (request) => requests.push(request.url()));
      onTestFinished(async () => {
        await context.close();
        expect([
          ...faults,
          ...requests.filter((url) => !url.startsWith(address) && !url.startsWith("blob:")),
        ]).toEqual([]);
      });
      await page.goto(`${address}#${typeof state === "string" ? state : new URLSearchParams(state)}`);
      return Object.assign(page, {
        loaded: () =>
          [...new Set(requests)].map((url) => url.slice(address.length).split("#")[0] || "index.html"),
      });
    });
  });
}

export const sees = (scope, text) => scope.getByText(text).first().waitFor();
export const card = (page, name) => page.getByRole("region", { name, exact: true });
export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
export const field = (scope, name) => scope.getByLabel(name, { exact: true });
