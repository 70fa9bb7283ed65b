// Finds machine code by its signs. It reads no header, and where a region starts
// depends only on the bytes near it. So a fragment is found too, and two copies of a program stay alike.

import { AHEAD, BEHIND, SIGNS, visitPlaces } from "../survey.js";
import { findPlaceInPage, isCall, PAGE_SIZE } from "./arm64.js";
import { ARM64, type Region, X86, X86_64 } from "./regions.js";

/** Code has a sign in every 10 to 30 bytes, and noise one in 500. A sign pays for this many bytes. */
const REWARD = 100;
/** A run of signs ends once it has fallen this far below its best score. */
const PATIENCE = 4096;
const LEAST_SCORE = 1500;
/** After a longer gap, the code is taken to be another program's, and addresses start again. */
const LONGEST_GAP = 16_384;
const TARGET_BITS = 12;
const MULTIPLIER = 0x2f0b4c47;

/** Whether the calls in a stretch repeat their targets more often than their offsets, as only linked code does. */
function sharesTargets(view: DataView, kind: number, start: number, end: number, seen: Int32Array): boolean {
  seen.fill(0);
  const recurs = (value: number, table: number): number => {
    const slot = 2 * (Math.imul(value, MULTIPLIER) >>> (32 - TARGET_BITS)) + table;
    const found = seen[slot] === value;
    seen[slot] = value;
    return Number(found);
  };
  let lead = 0;
  const step = kind === ARM64 ? 4 : 1;
  // A lead of this many calls settles it.
  for (let position = start; position + 5 <= end && Math.abs(lead) < 256; position += step) {
    let offset: number;
    if (kind === ARM64 && isCall(view.getInt32(position, true)))
      offset = (view.getInt32(position, true) << 6) >> 4;
    else if (kind !== ARM64 && view.getUint8(position) === 0xe8) offset = view.getInt32(position + 1, true);
    else continue;
    lead += recurs((offset + position - start) | 0, 0) - recurs(offset, 1);
  }
  return lead > 0;
}

/** Signs that lie close together. */
interface Run {
  start: number;
  /** Where its score was at its best. */
  end: number;
  best: number;
  /** The rewards so far; the score is that less the bytes passed. */
  rewards: number;
  signsOf64: number;
}

function withOrigins(view: DataView, found: readonly Omit<Region, "origin">[]): Region[] {
  const regions: Region[] = [];
  for (const { kind, start, end } of found) {
    const last = regions.at(-1);
    let origin = last && start - last.end < LONGEST_GAP ? last.origin + start - last.start : 0;
    if (kind === ARM64) origin += (findPlaceInPage(view, start, end) - origin) & (PAGE_SIZE - 1);
    regions.push({ kind, start, end, origin });
  }
  return regions;
}

export function findCode(data: Uint8Array, view: DataView): Region[] {
  const found: Omit<Region, "origin">[] = [];
  /** One for ARM64 at each alignment, and one for x86. */
  const runs: Run[] = Array.from({ length: 5 }, () => ({
    start: 0,
    end: 0,
    best: 0,
    rewards: 0,
    signsOf64: 0,
  }));
  const seen = new Int32Array(2 << TARGET_BITS);
  const close = ({ start, end, best, rewards, signsOf64 }: Run, lane: number): void => {
    const kind = lane < 4 ? ARM64 : 8 * REWARD * signsOf64 > rewards ? X86_64 : X86;
    if (best >= LEAST_SCORE && sharesTargets(view, kind, start, end, seen)) found.push({ kind, start, end });
  };
  visitPlaces(data, BEHIND, data.length - AHEAD, SIGNS, (index, sign) => {
    const lane = sign === ARM64 ? index & 3 : 4;
    const run = runs[lane];
    const score = run.rewards - (index - run.start);
    if (score < Math.max(run.best - PATIENCE, 0)) {
      close(run, lane);
      run.start = sign === ARM64 ? index - BEHIND : index;
      run.best = run.rewards = run.signsOf64 = 0;
    }
    run.rewards += REWARD;
    run.signsOf64 += Number(sign === X86_64);
    if (run.rewards - (index - run.start) > run.best) {
      run.best = run.rewards - (index - run.start);
      run.end = index + 1;
    }
  });
  runs.forEach(close);
  return withOrigins(
    view,
    found.sort((left, right) => left.start - right.start),
  );
}
