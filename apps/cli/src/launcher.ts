#!/usr/bin/env node
// Each entry point in dist/ is a copy of this, built as CommonJS, which starts faster than a module. It runs the
// chunks in dist/chunks/ from V8's code cache, which spares parsing them.
import { basename, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { entries } from "./entries.js";
import { mustRestart, readAddressLimit, reserveSparingly, restart } from "./launcher/address-limit.js";
import { compileChunk } from "./launcher/code-cache.js";

type Entries = typeof entries;

const name: string = basename(__filename, ".js");
const folder: string = `${__dirname}${sep}chunks${sep}`;
const launcherUrl: string = pathToFileURL(__filename).href;
const chunks = new Map<string, { exports: unknown }>();

function importModule(url: string): Promise<unknown> {
  return import(url);
}

/** What a chunk has for `require`. Chunks name each other by relative paths, and anything else is Node's to find. */
function requireChunk(specifier: string): unknown {
  if (!specifier.startsWith("./")) return process.getBuiltinModule(specifier) ?? require(specifier);
  let chunk = chunks.get(specifier);
  if (!chunk) {
    const run = compileChunk(folder + specifier.slice(2), name === "bitloom").runInThisContext();
    chunk = { exports: {} };
    chunks.set(specifier, chunk);
    run(chunk.exports, requireChunk, chunk, launcherUrl, importModule);
  }
  return chunk.exports;
}

/** Gives nothing if the command has been handed to another process. */
function loadEntries(): Entries | undefined {
  const addressLimit = readAddressLimit();
  if (addressLimit && name === "bitloom" && mustRestart()) return void restart();
  if (addressLimit) reserveSparingly(addressLimit);
  return (requireChunk("./entries.cjs") as { entries: Entries }).entries;
}

// A thread runs two launchers, the pool's and then its worker's, and they must share one copy of the pool.
const shared = globalThis as unknown as Record<symbol, Entries | undefined>;
const key: symbol = Symbol.for(folder);
shared[key] ??= loadEntries();
const loaded: Promise<{ default: unknown }> | undefined = shared[key]?.[name]();

/** In a worker thread, the pool calls this with each task. */
export default async function work(task: unknown): Promise<unknown> {
  const { default: handle } = (await loaded) as { default: (task: unknown) => unknown };
  return handle(task);
}
