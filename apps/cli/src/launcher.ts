#!/usr/bin/env node
// Each entry point in dist/ is a copy of this, built as CommonJS, which starts faster than a module. It runs a
// bundle from V8's code cache, which spares parsing it.
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { entries } from "./entries.js";
import { mustRestart, readAddressLimit, reserveSparingly, restart } from "./launcher/address-limit.js";
import { compileBundle } from "./launcher/code-cache.js";

/** The commands and workers that the small bundle lacks, with spaces between them. The build supplies it. */
declare const NOT_FILE_WORK: string;

const name: string = basename(__filename, ".js");
const words: string[] = name === "bitloom" ? process.argv.slice(2) : [name];
// The large bundle can do anything, so it does no harm if one of these words is really a file's name.
const needsEverything: boolean =
  (words.length === 0 && process.getBuiltinModule("node:tty").isatty(0)) ||
  words.some((word) => `${NOT_FILE_WORK} help -h --help -V --version`.split(" ").includes(word));
const filename: string = join(__dirname, needsEverything ? "everything.cjs" : "files.cjs");

type Entries = typeof entries;

/** Gives nothing if the command has been handed to another process. */
function runBundle(): Entries | undefined {
  const addressLimit = readAddressLimit();
  if (addressLimit && name === "bitloom" && mustRestart()) return void restart();
  if (addressLimit) reserveSparingly(addressLimit);

  const bundle = { exports: {} as { entries: Entries } };
  compileBundle(filename, name === "bitloom").runInThisContext()(
    bundle,
    require,
    pathToFileURL(__filename).href,
    (url: string): Promise<unknown> => import(url),
  );
  return bundle.exports.entries;
}

// A thread runs two launchers, the pool's and then its worker's, and they must share one copy of the pool.
const bundles = globalThis as unknown as Record<symbol, Entries | undefined>;
const key: symbol = Symbol.for(filename);
bundles[key] ??= runBundle();
const loaded: Promise<{ default: unknown }> | undefined = bundles[key]?.[name]();

/** In a worker thread, the pool calls this with each task. */
export default async function work(task: unknown): Promise<unknown> {
  const { default: handle } = (await loaded) as { default: (task: unknown) => unknown };
  return handle(task);
}
