// V8 runs a code cache unchecked, and knows its source only by length. So the file starts with a checksum of each.
import { isAscii } from "node:buffer";
import { closeSync, fstatSync, openSync, readFileSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const HEADER_SIZE = 8;
/** A shorter chunk is parsed as quickly as its cache is opened. */
const LEAST_CACHED = 2048;
const MODE = 0o644;
const WRITABLE_BY_OTHERS = 0o022;

/** Each writes a cache, once the run has ended and so has compiled all that it uses. */
const renewals: (() => void)[] = [];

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
function isTrusted(descriptor: number, chunk: string): boolean {
  if (!process.geteuid) return true;
  const { mode, uid } = fstatSync(descriptor);
  if (mode & WRITABLE_BY_OTHERS) return false;
  return uid === 0 || uid === process.geteuid() || uid === statSync(chunk).uid;
}

function readCache(chunk: string, source: Buffer): Buffer | undefined {
  const descriptor = openSync(`${chunk}.cache`, "r");
  try {
    if (!isTrusted(descriptor, chunk)) return undefined;
    const file = readFileSync(descriptor);
    const code = file.subarray(HEADER_SIZE);
    return headerFor(source, code).equals(file.subarray(0, HEADER_SIZE)) ? code : undefined;
  } finally {
    closeSync(descriptor);
  }
}

/** It needs no temporary name: a cache that is half written fails its checksum. */
function writeCache(chunk: string, source: Buffer, script: Script): void {
  const path = `${chunk}.cache`;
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
 * Compiles a chunk, from its cache if that is sound.
 *
 * @param renews whether to replace any other cache, such as another version of Node's, with what this run has used
 */
export function compileChunk(chunk: string, renews: boolean): Script {
  const source = readFileSync(chunk);
  const text = source.toString(isAscii(source) ? "latin1" : "utf8");
  if (source.length < LEAST_CACHED || chunk.endsWith(".data.cjs"))
    return new Script(text, { filename: chunk });
  const script = new Script(text, { filename: chunk, cachedData: attempt(() => readCache(chunk, source)) });
  // The build sets the variable, to gather what several runs use.
  if (renews && (script.cachedDataRejected !== false || process.env.BITLOOM_EXTEND_CACHES)) {
    if (renewals.length === 0) process.on("exit", () => renewals.forEach(attempt));
    renewals.push(() => writeCache(chunk, source, script));
  }
  return script;
}
