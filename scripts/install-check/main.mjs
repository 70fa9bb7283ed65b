// Tries Bitloom outside the checkout as its users get it: from packed tarballs, from the git repository
// and from a fresh clone. The last two use the last commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkBrowsers } from "./browsers.mjs";
import { checkCommand, checkLibraryPool, checkPlugins } from "./command.mjs";
import { checkPackage } from "./packages.mjs";
import { Project, root } from "./project.mjs";
import { checkBunDenoAndJest, checkWorkerd, prepareRuntimes } from "./runtimes.mjs";
import { installTools } from "./tools.mjs";

const scratch = mkdtempSync(join(tmpdir(), "bitloom-install-"));
try {
  const packed = join(scratch, "packed");
  execFileSync(process.execPath, [join(root, "scripts/run.mjs"), "tarballs", packed], { stdio: "inherit" });
  /** @type {Record<string, string>} */
  const tarballs = Object.fromEntries(
    readdirSync(packed).map((file) => [
      file.replace(/-\d+\.\d+\..*$/, "").replace("bitloom-", "@bitloom/"),
      join(packed, file),
    ]),
  );

  const project = checkCommand(join(scratch, "tarballs"), Object.values(tarballs));
  project.run(join(root, "node_modules/.bin/publint"), "run", tarballs["@bitloom/cli"], "--strict");
  const licences = join(project.folder, "node_modules/@bitloom/cli/dist/THIRD-PARTY-LICENSES.txt");
  assert.match(readFileSync(licences, "utf8"), /^commander [\s\S]*^zod /m);
  checkLibraryPool(project);
  console.log("From tarballs: the command and the library work, on two threads.");

  const tools = installTools();
  project.install("idb@8.0.4");
  const reference = prepareRuntimes(project);
  checkBunDenoAndJest(project, tools, reference);
  await checkWorkerd(project, tools, reference);
  console.log("The library works in Bun, Deno, Jest and workerd, and makes the bytes that it makes in Node.");
  await checkBrowsers(project, tools, reference);

  checkPlugins(project, tarballs["@bitloom/core"]);
  console.log("The example plugin and a new one build, pass their tests and load.");

  for (const [index, name] of Object.keys(tarballs).entries()) {
    if (name === "@bitloom/cli") continue;
    await checkPackage(join(scratch, `alone-${index}`), name, tarballs);
    console.log(`${name} works alone: publint, attw, import, require and Vite.`);
  }

  checkCommand(join(scratch, "git"), [`git+${pathToFileURL(root)}`]);
  console.log("From the git repository: the command works, on two threads.");

  const clone = new Project(join(scratch, "clone"));
  clone.run("git", "clone", "--quiet", root, ".");
  clone.run("npm", "start", "--", "compress", "README.md");
  clone.run("npm", "start", "--", "test", "README.md.blm");
  console.log("In a fresh clone: npm start works.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
