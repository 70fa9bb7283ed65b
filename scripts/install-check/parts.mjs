import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkBrowsers } from "./browsers.mjs";
import { checkCommand, checkLibraryPool } from "./command.mjs";
import { checkInstallLines } from "./install-lines.mjs";
import { checkPackage, lintPackage } from "./packages.mjs";
import { checkPlugins } from "./plugins.mjs";
import { Project, root } from "./project.mjs";
import { checkBunDenoAndJest, checkWorkerd, prepareRuntimes } from "./runtimes.mjs";
import { installTools } from "./tools.mjs";

/**
 * The parts of the check, the longest first. Each gets a folder to work in, and the tarballs by their packages' names.
 * @type {Record<string, (scratch: string, tarballs: Record<string, string>) => void | Promise<void>>}
 */
export const PARTS = {
  // Both use the last commit. The first builds it from nothing, and the second takes the results from its cache.
  git(scratch) {
    const variables = { TURBO_CACHE_DIR: join(scratch, "turbo") };
    checkCommand(new Project(join(scratch, "git"), variables), [`git+${pathToFileURL(root)}`]);
    console.log("From the git repository: the command works, on two threads.");

    const clone = new Project(join(scratch, "clone"), variables);
    clone.run("git", "clone", "--quiet", root, ".");
    clone.run("npm", "start", "--", "compress", "README.md");
    clone.run("npm", "start", "--", "test", "README.md.blm");
    console.log("In a fresh clone: npm start works.");
  },

  async runtimes(scratch, tarballs) {
    const project = new Project(join(scratch, "everything"));
    checkCommand(project, [...Object.values(tarballs), "idb@8.0.4"]);
    const licences = join(project.folder, "node_modules/@bitloom/cli/dist/THIRD-PARTY-LICENSES.txt");
    assert.match(readFileSync(licences, "utf8"), /^commander [\s\S]*^zod /m);
    checkLibraryPool(project);
    console.log("From tarballs: the command and the library work, on two threads.");

    const tools = installTools();
    const reference = prepareRuntimes(project);
    checkBunDenoAndJest(project, tools, reference);
    await checkWorkerd(project, tools, reference);
    console.log(
      "The library works in Bun, Deno, Jest and workerd, and makes the bytes that it makes in Node.",
    );
    await checkBrowsers(project, tools, reference);
  },

  async packages(scratch, { "@bitloom/cli": command, ...libraries }) {
    await lintPackage(command);
    for (const [index, [name, tarball]] of Object.entries(libraries).entries()) {
      await lintPackage(tarball);
      await checkPackage(join(scratch, `alone-${index}`), name, tarball);
      console.log(`${name} works alone: publint, attw, import, require and Vite.`);
    }
  },

  plugins(scratch, tarballs) {
    checkPlugins(scratch, tarballs["@bitloom/cli"]);
    console.log("With only the command, a new plugin builds, passes its tests, packs and stays installed.");
  },

  readme(scratch, tarballs) {
    checkInstallLines(scratch, tarballs);
    console.log("The README's install lines work, and leave one copy of each package.");
  },
};
