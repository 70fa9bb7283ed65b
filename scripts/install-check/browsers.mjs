import assert from "node:assert/strict";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";

/** @typedef {import("./project.mjs").Project} Project */
/** @typedef {import("./tools.mjs").Tools} Tools */

const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'; connect-src 'self'";
/** The most gzipped bytes that a page fetches to use `default`, its worker included. */
const USUAL_BUDGET = 60_000;
/** @type {Record<string, string>} */
const CONTENT_TYPES = { ".html": "text/html", ".js": "text/javascript", ".wasm": "application/wasm" };

/**
 * Each builds a page with no configuration, into a folder with an index.html.
 * @type {Record<string, (project: Project, tools: Tools, entry: string, folder: string) => Promise<void>>}
 */
const BUNDLERS = {
  async Vite(project, _tools, entry, outDir) {
    project.write("index.html", `<script type="module" src="${entry}"></script>`);
    await build({ root: project.folder, configFile: false, logLevel: "error", build: { outDir } });
  },
  async webpack(project, tools, entry, path) {
    const settings = {
      mode: "production",
      context: project.folder,
      entry,
      output: { path },
      performance: false,
    };
    /** @type {{ hasErrors(): boolean, hasWarnings(): boolean, toString(preset: string): string }} */
    const report = await new Promise((resolve, reject) =>
      tools.require("webpack")(settings, (/** @type {unknown} */ error, /** @type {never} */ stats) =>
        error ? reject(error) : resolve(stats),
      ),
    );
    assert.ok(!report.hasErrors() && !report.hasWarnings(), report.toString("errors-warnings"));
    writeFileSync(join(path, "index.html"), '<meta charset="utf-8"><script src="main.js"></script>');
  },
};

/**
 * Serves a folder on loopback under the policy, and keeps the gzipped size of each file that is asked for.
 * @param {string} folder
 * @returns {Promise<{ url: string, fetched: Map<string, number>, close(): void }>}
 */
async function serve(folder) {
  /** @type {Map<string, number>} */
  const fetched = new Map();
  const server = createServer((request, response) => {
    const path = join(folder, new URL(request.url ?? "", "http://127.0.0.1").pathname);
    if (!existsSync(path)) return void response.writeHead(204).end();
    const body = readFileSync(path);
    fetched.set(path, gzipSync(body).length);
    response
      .writeHead(200, { "Content-Type": CONTENT_TYPES[extname(path)], "Content-Security-Policy": POLICY })
      .end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/index.html`, fetched, close: () => void server.close() };
}

/**
 * Runs the pages of each bundler in Chromium. Any error, or any breach of the policy, is a failure.
 * @param {Project} project
 * @param {Tools} tools
 * @param {import("./runtimes.mjs").Reference} reference
 * @returns {Promise<void>}
 */
export async function checkBrowsers(project, tools, { presets, digests }) {
  const executablePath = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"))
    .find(existsSync);
  assert.ok(executablePath, "the install check needs chromium on the PATH.");
  const browser = await tools
    .require("playwright-core")
    .chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });

  /** @type {(bundler: string, entry: string, use: (ask: (code: string) => Promise<unknown>, cost: () => number) => Promise<void>) => Promise<void>} */
  const visit = async (bundler, entry, use) => {
    const folder = join(project.folder, `built-${bundler}-${entry}`);
    await BUNDLERS[bundler](project, tools, `./app/${entry}.js`, folder);
    const site = await serve(folder);
    const page = await browser.newPage();
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", (/** @type {Error} */ error) => faults.push(error.message));
    page.on("console", (/** @type {{ type(): string, text(): string }} */ message) => {
      if (message.type() === "error") faults.push(message.text());
    });
    try {
      await page.goto(site.url);
      await use(
        (code) => page.evaluate(code),
        () => [...site.fetched.values()].reduce((sum, size) => sum + size, 0),
      );
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
      site.close();
    }
  };

  try {
    for (const bundler of Object.keys(BUNDLERS)) {
      await visit(bundler, "page", async (ask, cost) => {
        const first = cost();
        await ask("checks.usual()");
        const usual = cost();
        await ask("checks.drafts()");
        await ask("checks.several()");
        console.log(
          `${bundler}: a page fetches ${first} bytes at first, ${usual} for default, ${cost()} with max and LZ4.`,
        );
        assert.ok(usual <= USUAL_BUDGET);
      });
    }
    await visit("Vite", "whole-page", async (ask) =>
      assert.deepEqual(await ask(`checks.tryEverything(${JSON.stringify(presets)})`), digests),
    );
  } finally {
    await browser.close();
  }
}
