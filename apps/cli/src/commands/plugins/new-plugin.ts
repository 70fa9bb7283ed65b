import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { examples } from "../../arguments.js";
import { printable, UsageError } from "../../failure.js";
import { nativePath } from "../../io/names.js";
import { printReport } from "../../report.js";

/** The files of examples/acme by path, as JSON. The build supplies them, so the template is the tested example. */
declare const PLUGIN_TEMPLATE: string;

const PACKAGE_NAME = /^(?:@([a-z0-9][a-z0-9._-]*)\/)?([a-z0-9][a-z0-9._-]*)$/;
const CORE_TARBALL = /^bitloom-core-.*\.tgz$/;
const NEXT_STEPS = ["npm install", "npm test", "npm run build", "bitloom check-plugin ."];

export function define(command: Command): void {
  command
    .description("write a plugin package, with codecs, a model, a channel and their tests, to start from")
    .argument("<name>", "the package's name, or a path that ends in it")
    .option("--json", "print what was written as JSON")
    .addHelpText("after", examples("bitloom new-plugin bitloom-plugin-dna"))
    .action(run);
}

function run(target: string, { json }: { readonly json?: boolean }): void {
  const scoped = target.startsWith("@");
  const name = scoped ? target : basename(resolve(target));
  const [, scope, bare] = PACKAGE_NAME.exec(name) ?? [];
  if (!bare)
    throw new UsageError(`"${name}" is not a package name. Use lower-case letters, digits and hyphens.`);
  const folder = scoped ? bare : target;
  const existing = statSync(nativePath(folder), { throwIfNoEntry: false });
  if (existing && (!existing.isDirectory() || readdirSync(nativePath(folder)).length > 0))
    throw new Error(`${folder} already exists, and is not an empty folder.`);

  const vendor = scope ?? bare.replace(/^bitloom-(plugin-)?(?=[a-z0-9])/, "");
  const files = filesOf(name, vendor);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(nativePath(dirname(join(folder, path))), { recursive: true });
    writeFileSync(nativePath(join(folder, path)), content, { flag: "wx" });
  }
  printReport(json, { name, folder, vendor, files: Object.keys(files) }, () => [
    printable(`Wrote ${name} in ${folder}. Its ids start with ${vendor}/. Next, in that folder:\n`),
    ...NEXT_STEPS.map((step) => `  ${step}`),
  ]);
}

/** The example under a new name. It builds with the copy of @bitloom/core that lies beside the command. */
function filesOf(name: string, vendor: string): Record<string, string | Uint8Array> {
  const own = new URL(".", import.meta.url);
  const core = readdirSync(own).find((file) => CORE_TARBALL.test(file));
  if (!core) throw new Error("the command's copy of @bitloom/core is missing. Install the command again.");
  const template = Object.entries<string>(JSON.parse(PLUGIN_TEMPLATE)).map(([path, text]) => [
    path,
    text.replace(/bitloom-plugin-acme|acme(?=\/)/g, (found) => (found === "acme" ? vendor : name)),
  ]);
  const texts: Record<string, string> = Object.fromEntries(template);
  const manifest = JSON.parse(texts["package.json"]);
  manifest.devDependencies["@bitloom/core"] = `file:vendor/${core}`;
  return {
    ...texts,
    "package.json": `${JSON.stringify(manifest, undefined, 2)}\n`,
    ".gitignore": "node_modules/\ndist/\n",
    [`vendor/${core}`]: readFileSync(new URL(core, own)),
  };
}
