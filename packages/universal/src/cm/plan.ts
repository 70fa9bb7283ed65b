import { CHUNK, classify, findSeparator } from "./classify.js";
import { findRepeats } from "./repeats.js";
import { BINARY, type Method, type Segment, SOUND, STORED, TEXT } from "./segments.js";
import { findStructure, type Structure } from "./structure.js";
import type { Workspace } from "./workspace.js";

// The encoder's choice of segments. Nothing here is part of the format.

/** Text and binary data are examined for structure in pieces of about this many chunks. */
const PIECE = 16;
/** The shortest copy in stored data, and in data where the match model would do nearly as well, but slowly. */
const SHORTEST_STORED_COPY = 32;
const SHORTEST_MODELLED_COPY = 2048;

interface Region extends Structure {
  readonly end: number;
}

/** The kind of each chunk. The last chunk takes in what is left over. */
function classifyChunks(input: Uint8Array): Uint8Array {
  const count = Math.max(Math.floor(input.length / CHUNK), 1);
  const kinds = Uint8Array.from({ length: count }, (_, index) =>
    classify(input.subarray(index * CHUNK, index === count - 1 ? input.length : (index + 1) * CHUNK)),
  );
  // Each kind learns apart, so one odd chunk is better coded like its neighbours.
  for (let index = 1; index + 1 < count; index++) {
    const around = kinds[index - 1];
    if (around === kinds[index + 1] && around !== STORED && around !== TEXT) kinds[index] = around;
  }
  return kinds;
}

function findRegions(input: Uint8Array, kinds: Uint8Array, workspace: Workspace): Region[] {
  const regions: Region[] = [];
  let structure: Structure = { kind: BINARY, parameter: 0 };
  for (let first = 0; first < kinds.length; ) {
    const kind = kinds[first];
    let last = first + 1;
    while (last - first < 2 * PIECE && kinds[last] === kind) last++;
    if (last - first === 2 * PIECE) last = first + PIECE;
    const start = first * CHUNK;
    const end = last === kinds.length ? input.length : last * CHUNK;
    let method: Structure = { kind, parameter: 0 };
    if (kind === TEXT) method = { kind, parameter: findSeparator(input.subarray(start, end)) };
    else if (kind === BINARY) method = structure = findStructure(workspace, start, end, structure);

    const before = regions.at(-1);
    if (
      before?.kind === method.kind &&
      before.parameter === method.parameter &&
      before.parity === method.parity
    ) {
      regions.pop();
    }
    regions.push({ ...method, end });
    first = last;
  }
  return regions;
}

/** A stretch as segments. Half a sample at either end of sound is stored. */
function* cut({ kind, parameter, parity }: Structure, start: number, end: number): Generator<Segment> {
  const stored: Method = { kind: STORED, parameter: 0 };
  const first = kind === SOUND && start % 2 !== parity ? start + 1 : start;
  const last = kind === SOUND ? end - ((end - first) % 2) : end;
  if (start < first) yield { ...stored, start, end: first };
  if (first < last) yield { kind, parameter, start: first, end: last };
  if (last < end) yield { ...stored, start: last, end };
}

/** Divides the input, which the workspace also holds, into segments. */
export function* planSegments(input: Uint8Array, workspace: Workspace): Generator<Segment> {
  const kinds = classifyChunks(input);
  const regions = findRegions(input, kinds, workspace);
  let index = 0;
  let position = 0;
  function* fillTo(end: number): Generator<Segment> {
    while (position < end) {
      while (regions[index].end <= position) index++;
      const next = Math.min(regions[index].end, end);
      yield* cut(regions[index], position, next);
      position = next;
    }
  }
  const shortest = (at: number): number =>
    kinds[Math.min(Math.floor(at / CHUNK), kinds.length - 1)] === STORED
      ? SHORTEST_STORED_COPY
      : SHORTEST_MODELLED_COPY;
  for (const repeat of findRepeats(input, shortest)) {
    yield* fillTo(repeat.start);
    yield repeat;
    position = repeat.end;
  }
  yield* fillTo(input.length);
}
