// Turns what a user calls a plugin into the URL of its module.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { UsageError } from "../failure.js";

type Attempt = () => string;

function firstFound(attempts: readonly Attempt[]): string | undefined {
  for (const attempt of attempts) {
    try {
      const url = attempt();
      if (url.startsWith("file:")) return url;
    } catch {
      // The next way of looking may find it.
    }
  }
  return undefined;
}

/** Resolves a specifier as an `import` in the module `parent` would. */
async function importResolver(): Promise<(specifier: string, parent: string | URL) => string> {
  const { moduleResolve } = await import("import-meta-resolve");
  return (specifier, parent) => moduleResolve(specifier, new URL(parent), new Set(["node", "import"])).href;
}

/** The module at a path: the file itself, or the entry of the package in that folder. */
export async function moduleAt(path: string): Promise<string | undefined> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return pathToFileURL(path).href;
  if (!stats?.isDirectory()) return undefined;
  const from = await importResolver();
  const manifest = resolve(path, "package.json");
  const require = createRequire(manifest);
  return firstFound([
    () => from(require(manifest).exports ? require(manifest).name : "./_", pathToFileURL(manifest)),
    () => pathToFileURL(require.resolve(resolve(path))).href,
  ]);
}

async function packageSeenFrom(
  name: string,
  parents: readonly (string | URL)[],
): Promise<string | undefined> {
  const from = await importResolver();
  return firstFound(parents.map((parent) => () => from(name, parent)));
}

/** Where a package that is named on the command line may be: in the user's project, or beside the command. */
export function packageParents(): (string | URL)[] {
  return [pathToFileURL(join(process.cwd(), "_")), import.meta.url];
}

function notFound(module: string, otherwise: string): UsageError {
  return new UsageError(
    statSync(module, { throwIfNoEntry: false })?.isDirectory()
      ? `the folder ${module} has no module to load. If it is a plugin's package, build it.`
      : otherwise,
  );
}

/** Finds a module that is named on the command line, by path or by package name. */
export async function resolvePlugin(module: string): Promise<string> {
  if (module.startsWith("file:")) return module;
  const url = (await moduleAt(module)) ?? (await packageSeenFrom(module, packageParents()));
  if (url) return url;
  throw notFound(
    module,
    `cannot find the plugin ${module}: it is neither a file nor an installed, built package.`,
  );
}

/** Finds a module that every run loads. The current folder has no part in it, since anyone may have filled that. */
export async function resolveStandingPlugin(module: string): Promise<string> {
  if (module.startsWith("file:")) return module;
  if (isAbsolute(module)) {
    const url = await moduleAt(module);
    if (url) return url;
    throw notFound(module, "there is no such file or folder.");
  }
  const url = /^[@\w]/.test(module) ? await packageSeenFrom(module, [import.meta.url]) : undefined;
  if (url) return url;
  throw new UsageError(
    "it is neither an absolute path nor a package beside the command, and the current folder is never searched.",
  );
}
