import { ByteReader, ByteWriter } from "@bitloom/bitio/bare";
import {
  assertBytes,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  concatBytes,
} from "@bitloom/core";
import { viewOf } from "../view.js";
import { rewriteArm64 } from "./arm64.js";
import { findCode } from "./find-code.js";
import { findUnwindTables } from "./find-unwind-tables.js";
import { KINDS, type Region, type Rewrite } from "./regions.js";
import { rewriteUnwind } from "./unwind.js";
import { rewriteX86 } from "./x86.js";

/** By kind. */
const REWRITES: readonly Rewrite[] = [rewriteX86, rewriteX86, rewriteArm64, rewriteUnwind];
const NAMES = ["x86", "x86-64", "ARM64", "unwind table"];
const MAX_ORIGIN = 2 ** 32 - 1;

/** The regions in order. Of two that overlap, the later loses its start, in whole words. */
function findRegions(input: Uint8Array): Region[] {
  const view = viewOf(input);
  const found = [...findCode(input, view), ...findUnwindTables(input, view)];
  const regions: Region[] = [];
  for (const { kind, start, end, origin } of found.sort((left, right) => left.start - right.start)) {
    const lost = 4 * Math.ceil(Math.max((regions.at(-1)?.end ?? 0) - start, 0) / 4);
    if (start + lost < end) regions.push({ kind, start: start + lost, end, origin: (origin + lost) >>> 0 });
  }
  return regions;
}

/**
 * Finds x86 and ARM64 machine code and unwind tables, and rewrites their relative addresses, so that all the
 * references to one place look the same. Other data stays as it is, after one byte.
 */
export function absoluteAddresses(input: Uint8Array, { allocate, trace }: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const regions = findRegions(input);
  const header = new ByteWriter().writeVarint(regions.length);
  let covered = 0;
  for (const { kind, start, end, origin } of regions) {
    for (const field of [start - covered, KINDS * (end - start) + kind, origin]) header.writeVarint(field);
    covered = end;
    trace?.({ kind: "row", cells: { start, end, contents: NAMES[kind] } });
  }
  const output = concatBytes([header.toBytes(), input], allocate);
  const [source, target] = [input, output.subarray(header.length)].map(viewOf);
  for (const region of regions) REWRITES[region.kind](source, target, region, false);
  return output;
}

/** Reverses `absoluteAddresses`. */
export function inverseAbsoluteAddresses(
  input: Uint8Array,
  { maxOutput, allocate }: CodecContext = {},
): Uint8Array {
  const reader = new ByteReader(input);
  const regions: Region[] = [];
  let end = 0;
  for (let count = reader.readVarint(); count > 0; count--) {
    const start = end + reader.readVarint();
    const [extent, origin] = [reader.readVarint(), reader.readVarint()];
    end = start + Math.floor(extent / KINDS);
    if (end === start || end > reader.remaining || origin > MAX_ORIGIN)
      throw new CorruptDataError(`region ${regions.length + 1} of the program does not fit the data.`);
    regions.push({ kind: extent % KINDS, start, end, origin });
  }
  const body = reader.readBytes();
  checkOutputSize(body.length, maxOutput);
  const output = concatBytes([body], allocate);
  const [source, target] = [body, output].map(viewOf);
  for (const region of regions) REWRITES[region.kind](source, target, region, true);
  return output;
}
