import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspace } from "../../cli/src/command.fixture.js";
import { describeRegistry, findPlugins } from "../tools/plugins.mjs";
import { EXHAUSTIVE, field, inChromium, pick, root, sees } from "./browser.fixture.js";

const examples = join(root, "../../examples");
const ACME = join(examples, "acme/dist/index.js");

test("a plugin is named by its file, its folder or its package, from where the user stands", async () => {
  const { path } = workspace({ "mine.mjs": "export const nothing = 0;" });
  mkdirSync(path("node_modules"));
  mkdirSync(path("unbuilt"));
  symlinkSync(join(examples, "acme"), path("node_modules/bitloom-plugin-acme"));
  expect(await findPlugins(["acme", "./acme/", "acme/dist/index.js"], examples)).toEqual([ACME]);
  const files = await findPlugins(["bitloom-plugin-acme", "mine.mjs"], path(""));
  expect(files).toEqual([ACME, expect.stringMatching(/mine\.mjs$/)]);
  await expect(findPlugins(["missing"], path(""))).rejects.toThrow("cannot find the plugin missing");
  await expect(findPlugins(["unbuilt"], path(""))).rejects.toThrow("build it");
  await expect(describeRegistry(files)).rejects.toThrow("no default export");
  expect(await describeRegistry([ACME])).toContainEqual(
    expect.objectContaining({ id: "acme/packbits", thirdParty: true }),
  );
});

async function serveWithPlugins() {
  const words = ["--plugin", "acme", `--plugin=${join(root, "test/bare-plugin.mjs")}`, "--port", "0"];
  const server = spawn(process.execPath, [join(root, "tools/serve.mjs"), ...words], {
    cwd: examples,
    env: { ...process.env, NO_COLOR: "1", NODE_ENV: "production" },
    stdio: ["ignore", "pipe", "inherit"],
  });
  let output = "";
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    const [address] = /http:\/\/127\S+\//.exec(output) ?? [];
    if (address) return { address, close: () => Promise.all([once(server, "exit"), server.kill()]) };
  }
  throw new Error("the server did not start.");
}

describe.runIf(EXHAUSTIVE)("--plugin", () => {
  inChromium(
    "a page with two",
    (open) => {
      test("has them in every view that names codecs, and the plain page has neither", async () => {
        const page = await open({
          p: "acme/packbits+range:model=acme/sticky",
          sample: "prose",
          channel: "acme/laplace",
        });
        await sees(page, "Round trip verified");
        expect([await field(page, "minRun").count(), await field(page, "model.rate").count()]).toEqual([
          1, 1,
        ]);
        await page.getByRole("link", { name: "Steps" }).click();
        await pick(page, "From the registry", "packbits");
        await sees(page, "packet copy");
        await page.getByRole("link", { name: "Compare" }).click();
        await sees(page.locator("tbody"), "acme/packbits");
        await page.getByRole("link", { name: "Channel", exact: true }).click();
        await pick(page, "From the registry", "acme/bare");
        await sees(page.locator("figcaption"), "acme/bare");
        await page.getByRole("heading", { name: "With the code" }).waitFor();
        expect(await field(page, "Kind of channel").inputValue()).toBe("acme/laplace");

        const assets = join(root, "dist/assets");
        expect(
          readdirSync(assets).filter((name) => readFileSync(join(assets, name)).includes("acme/packbits")),
        ).toEqual([]);
      });
    },
    serveWithPlugins,
  );
});
