import { xxHash32 } from "@bitloom/bitio";
import { appendDamage, type Damage } from "./code/damage.js";
import { appendRange, type Extent, type Range, readOnly } from "./code/store.js";
import type { FolderFile } from "./folder.js";
import { hashOf } from "./format/block-checks.js";
import type { Entry } from "./format/catalogue.js";
import type { Holding } from "./format/packets.js";
import { RollingSearch } from "./rolling-search.js";
import type { Work } from "./work.js";

const NOT_FOUND = -1;
/** The places that are tried with one read. */
const WINDOW_SIZE = 1_048_576;

/** The offset in a damaged file of each of its blocks that is whole. */
async function findOffsets(
  entry: Entry,
  file: FolderFile,
  blockSize: number,
  work: Work,
): Promise<Float64Array> {
  const { size, blockChecks } = entry;
  const offsets = new Float64Array(Math.ceil(size / blockSize)).fill(NOT_FOUND);
  if (blockChecks.length === 0) return offsets;
  let block = 0;
  for await (const chunk of work.chunks(file, 0, Math.min(size, file.size), blockSize)) {
    for (let start = 0; start < chunk.length; start += blockSize, block++) {
      const end = start + Math.min(blockSize, size - block * blockSize);
      if (end <= chunk.length && xxHash32(chunk, 0, start, end) === hashOf(blockChecks, block))
        offsets[block] = block * blockSize;
    }
  }

  // A block that has moved overlaps some part of the file that is not accounted for.
  const lost = [...offsets.keys()].filter((number) => offsets[number] === NOT_FOUND);
  const unknown: Range[] = [];
  for (const number of lost)
    appendRange(unknown, number * blockSize, Math.min(size, (number + 1) * blockSize));
  if (file.size > size) appendRange(unknown, size, file.size);
  const whole = lost.filter((number) => (number + 1) * blockSize <= size);
  const search = new RollingSearch(blockChecks, whole, offsets, blockSize);
  let position = 0;
  for (const { start, end } of unknown) {
    position = Math.max(position, start - blockSize + 1);
    const limit = Math.min(file.size, end + blockSize - 1);
    while (position + blockSize <= limit && !search.done) {
      const bytes = work.scratch(Math.min(Math.max(WINDOW_SIZE, blockSize) + blockSize, limit - position));
      await file.readInto(bytes, position);
      const next = search.search(bytes, position);
      work.advance(next - position);
      position = next;
    }
  }

  // A short last block may follow the one before it, or end the file.
  const last = offsets.length - 1;
  const tail = work.scratch(size - last * blockSize);
  for (const offset of [offsets[last - 1] + blockSize, file.size - tail.length]) {
    if (offsets[last] !== NOT_FOUND || offset < 0 || offset + tail.length > file.size) continue;
    await file.readInto(tail, offset);
    if (xxHash32(tail) === hashOf(blockChecks, last)) offsets[last] = offset;
  }
  return offsets;
}

/** Finds what is left of a file's bytes in a damaged copy, wherever they have moved. */
export async function findBlocks(
  entry: Entry,
  file: FolderFile,
  blockSize: number,
  work: Work,
): Promise<Holding> {
  const { address, size } = entry;
  const source = readOnly(file);
  const extents: Extent[] = [];
  const damage: Damage[] = [];
  let shift = 0;
  for (const [block, found] of (await findOffsets(entry, file, blockSize, work)).entries()) {
    const position = block * blockSize;
    const [start, end] = [address + position, address + Math.min(size, position + blockSize)];
    // A block that was not found is taken to have moved as the one before it did, if the size says that any did.
    const offset = found === NOT_FOUND ? position + shift : found;
    if (file.size !== size) shift = offset - position;
    const held = start + Math.max(0, Math.min(end - start, file.size - offset));
    const previous = extents.at(-1);
    if (previous?.end === start && previous.offset + start - previous.start === offset)
      extents[extents.length - 1] = { ...previous, end: held };
    else if (held > start) extents.push({ start, end: held, source, offset });
    if (found === NOT_FOUND) appendDamage(damage, start, held, false);
    appendDamage(damage, held, end, true);
  }
  return { extents, damage };
}
