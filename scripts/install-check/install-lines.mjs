import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkLibraryPool } from "./command.mjs";
import { Project, root } from "./project.mjs";

const ONE_CORE = `import assert from "node:assert";
import { CorruptDataError } from "@bitloom/core";
import * as bitloom from "bitloom";
assert.equal(bitloom.CorruptDataError, CorruptDataError);
`;

/**
 * Runs each of the README's `npm install` lines as it stands, in a new project beside the folder of tarballs.
 * @param {string} scratch
 * @param {Record<string, string>} tarballs
 * @returns {void}
 */
export function checkInstallLines(scratch, tarballs) {
  const lines = readFileSync(join(root, "README.md"), "utf8").match(/^npm install .*/gm) ?? [];
  const isGlobal = (/** @type {string} */ line) => / (-g|--global) /.test(line);
  assert.ok(lines.some(isGlobal), "the README has no line that installs the command.");
  assert.ok(!lines.every(isGlobal), "the README has no line that installs the library.");
  for (const [index, line] of lines.entries()) {
    const project = new Project(join(scratch, `readme-${index}`));
    project.write("package.json", '{ "private": true }\n');
    project.shell(line);
    if (isGlobal(line)) {
      assert.equal(project.shell("echo words | bitloom | bitloom -d"), "words\n");
      continue;
    }
    checkLibraryPool(project);
    project.install(tarballs["@bitloom/measures"], tarballs["@bitloom/core"]);
    project.shell("npm ci && npm ls --all");
    assert.equal(project.shell("find node_modules -path '*/@bitloom/core' | wc -l").trim(), "1");
    project.write("one-core.mjs", ONE_CORE);
    project.run(process.execPath, "one-core.mjs");
  }
}
