import { assertBytes, type CodecContext } from "@bitloom/core";
import { restoreSpans, rewriteSpans, type SpanFormat } from "../spans.js";
import { viewOf } from "../view.js";
import { rewriteArm64 } from "./arm64.js";
import { rewriteDwarf } from "./dwarf.js";
import { findDebuggingInformation } from "./dwarf-units.js";
import { findCode } from "./find-code.js";
import { findUnwindTables } from "./find-unwind-tables.js";
import { KINDS, type Region } from "./regions.js";
import { rewriteUnwind } from "./unwind.js";
import { rewriteX86 } from "./x86.js";

/** By kind. */
const REWRITES: readonly SpanFormat<Region>["rewrite"][] = [
  rewriteX86,
  rewriteX86,
  rewriteArm64,
  rewriteUnwind,
  rewriteDwarf,
];
const NAMES = ["x86", "x86-64", "ARM64", "unwind table", "debugging information"];
const MAX_ORIGIN = 2 ** 32 - 1;

const FORMAT: SpanFormat<Region> = {
  name: "the program's region",
  write: (header, { kind, start, end, origin }) =>
    header.writeVarint(KINDS * (end - start) + kind).writeVarint(origin),
  read(header, start) {
    const [extent, origin] = [header.readVarint(), header.readVarint()];
    const kind = extent % KINDS;
    if (kind >= REWRITES.length || origin > MAX_ORIGIN) return undefined;
    return { kind, start, end: start + Math.floor(extent / KINDS), origin };
  },
  rewrite: (source, target, region, undo) => REWRITES[region.kind](source, target, region, undo),
};

/** The regions in order. Of two that overlap, the later loses its start, in whole words. */
function findRegions(input: Uint8Array): Region[] {
  const view = viewOf(input);
  const found = [
    ...findCode(input, view),
    ...findUnwindTables(input, view),
    ...findDebuggingInformation(input, view),
  ];
  const regions: Region[] = [];
  for (const { kind, start, end, origin } of found.sort((left, right) => left.start - right.start)) {
    const lost = 4 * Math.ceil(Math.max((regions.at(-1)?.end ?? 0) - start, 0) / 4);
    if (start + lost < end) regions.push({ kind, start: start + lost, end, origin: (origin + lost) >>> 0 });
  }
  return regions;
}

/**
 * Finds x86 and ARM64 machine code, unwind tables and debugging information, and rewrites their relative addresses, so that all the
 * references to one place look the same. Other data stays as it is, after one byte.
 */
export function absoluteAddresses(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  assertBytes(input);
  const regions = findRegions(input);
  for (const { kind, start, end } of regions)
    context.trace?.({ kind: "row", cells: { start, end, contents: NAMES[kind] } });
  return rewriteSpans(FORMAT, input, regions, context);
}

/** Reverses `absoluteAddresses`. */
export function inverseAbsoluteAddresses(input: Uint8Array, context: CodecContext = {}): Uint8Array {
  return restoreSpans(FORMAT, input, context);
}
