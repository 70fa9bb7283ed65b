import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { gatherSite } from "./site.mjs";

const LESSON = "apps/playground/src/lessons/codes/kraft.ts";
const SOUND = {
  "README.md": "# Home\n\n## The manual\n\n### Guides\n\n[First](docs/guides/first.md#rans-and-tans)",
  "docs/guides/first.md": [
    "# First",
    "## `rans` and tANS",
    "## Again\n## Again",
    "[up](../../README.md) [same](#again-1) [code](../../packages/coder/src/coder.ts) [out](https://example.com)",
    "![plot](../images/plot.svg) `packages/coder/src`",
    "| size |\n| -: |\n| 1 |",
  ].join("\n\n"),
  "docs/images/plot.svg": "<svg/>",
  "packages/coder/README.md": "# Coder\n\n[guide](../../docs/guides/first.md) `test/coder.ts`",
  "packages/coder/test/coder.ts": "",
  "packages/coder/src/coder.ts": "// docs/guides/first.md#again has the format.\nconst less = 1 < 2;",
  "packages/coder/src/taught.ts": "",
  [LESSON]: 'defineLesson({ manual: "guides/first.md#again", source: "packages/coder/src/taught.ts" });',
  "reference/index.md": "# API reference\n\n[coder](coder/index.md)",
  "reference/coder/index.md": "# coder",
};

function siteWith(additions = {}) {
  const root = mkdtempSync(join(tmpdir(), "bitloom-site-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const path of Object.keys({ ...SOUND, ...additions })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${SOUND[path] ?? ""}\n\n${additions[path] ?? ""}`);
  }
  return gatherSite(root, join(root, "reference"));
}

test("a sound repository becomes pages with relative links, and no inline style", () => {
  const { files, faults } = siteWith();
  expect(faults).toEqual([]);
  const { html } = files.get("guides/first.html");
  for (const link of ["../index.html", "../source/packages/coder/src/coder.ts.html", "../../index.html"])
    expect(html).toContain(`href="${link}"`);
  expect(html).toContain('<td class="right">');
  expect(files.get("source/packages/coder/src/coder.ts.html").html).toContain("&lt;");
  expect([...files.keys()]).toEqual(
    expect.arrayContaining([
      "images/plot.svg",
      "api/coder/index.html",
      "source/packages/coder/src/taught.ts.html",
    ]),
  );
});

test.each([
  ["docs/guides/first.md", "[a](second.md)", "there is no guides/second.html"],
  ["docs/guides/first.md", "[a](#again-2)", "guides/first.html has no anchor #again-2"],
  ["docs/guides/first.md", "![a](../images/gone.png)", "there is no images/gone.png"],
  ["docs/guides/first.md", "[a](../../packages/gone.ts)", "there is no source/packages/gone.ts.html"],
  ["docs/guides/first.md", "`packages/coder/kernels`", "there is no packages/coder/kernels"],
  [
    "docs/guides/first.md",
    "![a](https://example.com/a.png)",
    "loads https://example.com/a.png from another host",
  ],
  ["README.md", "## End\n\n[a](docs/guides/first.md#gone)", "guides/first.html has no anchor #gone"],
  ["packages/coder/README.md", "[a](../../docs/gone.md)", "there is no gone.html"],
  ["packages/coder/src/coder.ts", "// See docs/gone.md.", "there is no gone.html"],
  [LESSON, 'manual: "guides/first.md#gone"', "guides/first.html has no anchor #gone"],
  [LESSON, 'manual: "guides/gone.md"', "there is no guides/gone.html"],
  [LESSON, 'source: "packages/gone.ts"', "there is no source/packages/gone.ts.html"],
  [LESSON, '<a href="./manual/gone.html">', "there is no gone.html"],
])("in %s, %s is a fault", (path, text, fault) => {
  expect(siteWith({ [path]: text }).faults).toEqual([`${path}: ${fault}`]);
});

test("a page that the README does not list is a fault", () => {
  expect(siteWith({ "docs/stray.md": "# Stray" }).faults).toEqual([
    'README.md: docs/stray.md is not listed under "The manual"',
  ]);
});
