import { formatCount, UncorrectableError, UnsupportedError } from "@bitloom/core";
import type { FolderFile } from "../folder.js";
import type { Work } from "../work.js";
import {
  bodyCheck,
  checkAt,
  type Header,
  type Identity,
  MARKER,
  readHeader,
  VERSION,
  writeHeader,
} from "./header.js";
import { CHECK_SIZE, HEADER_SIZE, isSound, type Layout, layoutOf } from "./layout.js";

/** Where a packet stands, and whether its body's checksum holds. */
export interface Place {
  readonly offset: number;
  readonly sound: boolean;
}

export interface Packets {
  readonly identity: Identity;
  readonly layout: Layout;
  /** A packet that is gone has none. */
  readonly places: readonly (Place | undefined)[];
  /** Whether the file is exactly as it was written. */
  readonly clean: boolean;
}

/** The headers that were found of one recovery file: their offsets, by number. */
interface Candidate {
  readonly identity: Identity;
  readonly layout: Layout;
  readonly offsets: Map<number, number>;
}

/** Pieces of other recovery files may lie within this one. At most so many are told apart. */
const MAX_CANDIDATES = 8;
/** A file that is this many times too short has lost its catalogue. So what a file may claim is bounded by its size. */
const MAX_SHORTFALL = 4;
/** A header with more wrong bytes than this is no victim of scattered errors: its packet was overwritten. */
const MAX_WRONG_BYTES = 8;
const SEARCH_SIZE = 65_536;

/** Finds headers in order. From one it leaps to the next if that is where it should be, and otherwise it searches. */
async function findCandidates(file: FolderFile, work: Work): Promise<Candidate[]> {
  const candidates = new Map<string, Candidate>();
  let newer: number | undefined;
  const note = ({ version, identity, number }: Header, offset: number): Candidate | undefined => {
    if (version !== VERSION) newer = version;
    if (version !== VERSION || !isSound(identity) || number >= identity.packets) return undefined;
    const key = Object.values(identity).join();
    if (!candidates.has(key) && candidates.size < MAX_CANDIDATES)
      candidates.set(key, { identity, layout: layoutOf(identity), offsets: new Map() });
    const candidate = candidates.get(key);
    if (!candidate || candidate.offsets.has(number)) return undefined;
    candidate.offsets.set(number, offset);
    return candidate;
  };
  const probe = new Uint8Array(HEADER_SIZE);
  const leap = async (candidate: Candidate | undefined, start: number): Promise<number> => {
    let offset = start;
    while (candidate && offset + candidate.layout.packetSize + HEADER_SIZE <= file.size) {
      const next = offset + candidate.layout.packetSize;
      await file.readInto(probe, next);
      const header = readHeader(probe, 0);
      if (!header || note(header, next) !== candidate) break;
      offset = next;
    }
    return offset;
  };

  for (let start = 0; start + HEADER_SIZE <= file.size; work.advance(0)) {
    const bytes = work.scratch(Math.min(SEARCH_SIZE, file.size - start));
    await file.readInto(bytes, start);
    let index = 0;
    for (; index + HEADER_SIZE <= bytes.length; index++) {
      const header = bytes[index] === MARKER[0] ? readHeader(bytes, index) : undefined;
      if (header) index = (await leap(note(header, start + index), start + index)) - start;
    }
    start += index;
  }
  if (candidates.size === 0 && newer !== undefined)
    throw new UnsupportedError(`it is a recovery file of version ${newer}, which needs a newer Bitloom.`);
  return [...candidates.values()];
}

/** Finds what is left of a recovery file's packets. */
export async function findPackets(file: FolderFile, work: Work): Promise<Packets> {
  const [best] = (await findCandidates(file, work)).sort(
    (left, right) => right.offsets.size - left.offsets.size,
  );
  if (!best) throw new UncorrectableError("it is not a recovery file, or nothing is left of one.");
  const { identity, layout, offsets } = best;
  const { packets, packetSize, fileSize } = layout;
  if (fileSize > MAX_SHORTFALL * file.size) {
    throw new UncorrectableError(
      `too little is left of the recovery file: ${formatCount(file.size)} bytes of ${formatCount(fileSize)}.`,
    );
  }

  // A packet with no sound header is looked for in step with the last one that has, and with the next.
  const anchors = [...offsets].sort(([left], [right]) => left - right);
  const places: (Place | undefined)[] = [];
  let clean = file.size === fileSize && offsets.size === packets;
  for (let number = 0, next = 0; number < packets; number++) {
    if (anchors[next]?.[0] < number) next++;
    const near = offsets.has(number) ? [anchors[next]] : anchors.slice(Math.max(0, next - 1), next + 1);
    const header = writeHeader(identity, number);
    let place: Place | undefined;
    for (const offset of new Set(near.map(([anchor, at]) => at + (number - anchor) * packetSize))) {
      if (place || offset < 0 || offset + packetSize > file.size) continue;
      const packet = work.scratch(packetSize);
      await file.readInto(packet, offset);
      const sound = checkAt(packet, packetSize - CHECK_SIZE) === bodyCheck(packet, header);
      if (sound || header.filter((byte, index) => byte !== packet[index]).length <= MAX_WRONG_BYTES)
        place = { offset, sound };
    }
    places.push(place);
    clean &&= place?.sound === true && place.offset === number * packetSize;
    work.advance(0);
  }
  return { identity, layout, places, clean };
}
