import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { sampleText } from "@bitloom/core/testing";
import { describe, expect, test } from "vitest";
import { COMMAND, workspace } from "../apps/cli/src/command.fixture.js";
import { MANUAL, needsCheckout, root } from "./manual.fixture.js";
import { EXHAUSTIVE } from "./sweep.fixture.js";

const installed = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;
/** The other libraries that docs/guides/servers.md uses in Node. The install check runs its named files. */
const GUIDE_LIBRARIES = ["eventsource-parser", "keyv", "zarrita"];
const NATIVE_TOOLS = ["parallel", "bzip2", "gzip", "xz", "zstd"];

const prose = (text) => text.replace(/```[\s\S]*?```/g, "");
const anchorsOf = (text) =>
  [...prose(text).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

/** A folder like a user's project: every package installed, the command on the path, and a text file. */
function project(page) {
  const space = workspace({ "notes.txt": sampleText(40_000), "README.md": MANUAL[0].text });
  for (const folder of ["node_modules/@bitloom", "bin"]) mkdirSync(space.path(folder), { recursive: true });
  for (const name of readdirSync(join(root, "packages"))) {
    symlinkSync(
      join(root, "packages", name),
      space.path(name === "bitloom" ? "node_modules/bitloom" : `node_modules/@bitloom/${name}`),
    );
  }
  symlinkSync(realpathSync(join(root, "packages/core/node_modules/zod")), space.path("node_modules/zod"));
  for (const name of GUIDE_LIBRARIES)
    symlinkSync(realpathSync(join(root, "node_modules", name)), space.path(`node_modules/${name}`));
  writeFileSync(space.path("bin/bitloom"), `#!/bin/sh\nexec "${process.execPath}" "${COMMAND}" "$@"\n`, {
    mode: 0o755,
  });
  if (page.startsWith("examples/"))
    for (const name of ["package.json", "README.md", "dist"])
      cpSync(join(root, dirname(page), name), space.path(name), { recursive: true });
  return space;
}

describe.each(MANUAL)("$path", ({ path, text, blocks }) => {
  const runnable = blocks.filter(
    (block) => (block.name || ["js", "sh"].includes(block.language)) && !needsCheckout(block),
  );
  const absent = NATIVE_TOOLS.filter(
    (tool) =>
      runnable.some(({ language, code }) => language === "sh" && code.includes(tool)) && !installed(tool),
  );

  // The blocks of a page run in order in one folder. A block with a name after its language is that file.
  if (runnable.length > 0)
    test("its examples run", ({ skip }) => {
      skip(absent.length > 0, `it needs ${absent}`);
      skip(/^(docs|examples|apps)\//.test(path) && !EXHAUSTIVE, "set BITLOOM_TEST_ALL, as .ci/run does");
      const space = project(path);
      for (const { language, name, code } of runnable) {
        space.write(name ?? `example.${language === "js" ? "mjs" : "sh"}`, code);
        if (name) continue;
        const result = space.shell(
          `export PATH="$PWD/bin${delimiter}$PATH"; ${language === "js" ? "node example.mjs" : "bash -eo pipefail example.sh"}`,
        );
        expect(result.status, `${code}\n${result.stderr}`).toBe(0);
      }
    });

  test("its code is in a language that is run, and its links lead somewhere", () => {
    expect(
      blocks.filter(({ language, name }) => !name && !["js", "sh", "text", "mermaid"].includes(language)),
    ).toEqual([]);
    const links = [...prose(text).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)];
    const broken = links.filter(([, target, anchor]) => {
      const file = target ? join(root, dirname(path), target) : join(root, path);
      return !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, "utf8")).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
