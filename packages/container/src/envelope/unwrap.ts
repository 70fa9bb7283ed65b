import { ByteQueue, CorruptDataError, concatBytes, UncorrectableError } from "@bitloom/core";
import type { RandomAccess } from "../frame/index-reader.js";
import { startOfLastZeros } from "../frame/last-zeros.js";
import { fitsPadding } from "../frame/padding.js";
import { LABEL_HEAD_SIZE, readSoundLabel, segmentLength } from "./coded/label.js";
import type { ChannelAccess } from "./coded/segment-reader.js";
import { findUnit } from "./find-unit.js";
import { geometryOf } from "./storage/geometry.js";
import { readPacketHeader } from "./storage/packet.js";
import { UNIT_NUMBERS, type Unit } from "./unit.js";

/** Where a unit is in the file, and where its data is among that of all the units. */
interface Extent {
  readonly position: number;
  readonly length: number;
  readonly start: number;
  readonly size: number;
}

/** Hops from unit to unit by their first bytes. Gives up if one is damaged or out of place. */
async function listExtents(file: RandomAccess): Promise<Extent[] | undefined> {
  const extents: Extent[] = [];
  let [position, start, expected] = [0, 0, 0];
  while (position < file.size) {
    const head = await file.read(position, Math.min(LABEL_HEAD_SIZE, file.size - position));
    const packet = readPacketHeader(head, 0);
    const label = readSoundLabel(head);
    const unit =
      packet?.index === 0
        ? { ...packet, length: geometryOf(packet.size, packet.percent).length }
        : label && { ...label, length: segmentLength(label) };
    if (!unit && expected === 0 && position > 0 && fitsPadding(position, file.size))
      return (await startOfLastZeros(file)) <= position ? extents : undefined;
    if (unit?.number !== expected) return undefined;
    extents.push({ position, length: unit.length, start, size: unit.size });
    position += unit.length;
    start += unit.size;
    expected = unit.last ? 0 : (expected + 1) % UNIT_NUMBERS;
  }
  return position === file.size && expected === 0 && extents.length > 0 ? extents : undefined;
}

/**
 * The frames inside a file of envelopes, as bytes that can be read at any place. Only the units that a read
 * touches are read and repaired. Nothing is returned if the units cannot be listed without reading them all.
 */
export async function unwrap(
  file: RandomAccess,
  access: ChannelAccess,
  onUnit: (unit: Unit, position: number) => void,
): Promise<RandomAccess | undefined> {
  const extents = await listExtents(file);
  if (!extents) return undefined;
  const seen = new Set<Extent>();
  let cached: { extent: Extent; data: Uint8Array } | undefined;

  async function dataOf(extent: Extent): Promise<Uint8Array> {
    if (cached?.extent === extent) return cached.data;
    const queue = ByteQueue.over(await file.read(extent.position, extent.length));
    const wanted: string[] = [];
    const reader = findUnit(queue, { ...access, request: (pipeline) => wanted.push(pipeline) });
    // The queue has ended, so the reader waits only for codecs.
    let step = reader.next();
    for (; !step.done; step = reader.next()) await access.registry.load(wanted.splice(0));
    const unit = step.value;
    if (unit?.data.length !== extent.size)
      throw new CorruptDataError("a part of the envelope is out of place.");
    if (!unit.intact) throw new UncorrectableError("the damage is beyond repair.");
    if (!seen.has(extent)) onUnit(unit, extent.position);
    seen.add(extent);
    cached = { extent, data: unit.data };
    return unit.data;
  }

  async function read(position: number, length: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (const extent of extents?.filter(
      ({ start, size }) => start < position + length && start + size > position,
    ) ?? []) {
      parts.push(
        (await dataOf(extent)).subarray(
          Math.max(0, position - extent.start),
          position + length - extent.start,
        ),
      );
    }
    return concatBytes(parts);
  }

  return { size: extents.reduce((sum, { size }) => sum + size, 0), read };
}
