// V8 runs a code cache unchecked, and knows its source only by length. So the file starts with a checksum of each.
import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const HEADER_SIZE = 8;
const MODE = 0o644;
const WRITABLE_BY_OTHERS = 0o022;

/** The cache only saves time, so any failure to read or write it is let pass. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

function headerFor(source: Buffer, code: Buffer): Buffer {
  const { crc32 } = process.getBuiltinModule("node:zlib");
  return Buffer.from(Uint32Array.of(crc32(source), crc32(code)).buffer);
}

/** Whoever can write the cache runs code as us, so that must be nobody who cannot anyway. */
function isTrusted(descriptor: number, bundle: string): boolean {
  if (!process.geteuid) return true;
  const { mode, uid } = fstatSync(descriptor);
  if (mode & WRITABLE_BY_OTHERS) return false;
  return uid === 0 || uid === process.geteuid() || uid === statSync(bundle).uid;
}

function readCache(bundle: string, source: Buffer): Buffer | undefined {
  const descriptor = openSync(`${bundle}.cache`, "r");
  try {
    if (!isTrusted(descriptor, bundle)) return undefined;
    const file = readFileSync(descriptor);
    const code = file.subarray(HEADER_SIZE);
    return headerFor(source, code).equals(file.subarray(0, HEADER_SIZE)) ? code : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** It needs no temporary name: a cache that is half written fails its checksum. */
function writeCache(bundle: string, source: Buffer, script: Script): void {
  const path = `${bundle}.cache`;
  attempt(() => unlinkSync(path));
  const descriptor = openSync(path, "wx", MODE);
  try {
    const code = script.createCachedData();
    writeFileSync(descriptor, Buffer.concat([headerFor(source, code), code]));
  } catch {
    unlinkSync(path);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Compiles a bundle, from its cache if that is sound.
 *
 * @param renews whether to replace any other cache, such as another version of Node's, with what this run has used
 */
export function compileBundle(bundle: string, renews: boolean): Script {
  const source = readFileSync(bundle);
  const script = new Script(source.toString(isAscii(source) ? "latin1" : "utf8"), {
    filename: bundle,
    cachedData: attempt(() => readCache(bundle, source)),
  });
  if (renews && script.cachedDataRejected !== false)
    process.on("exit", () => attempt(() => writeCache(bundle, source, script)));
  return script;
}
