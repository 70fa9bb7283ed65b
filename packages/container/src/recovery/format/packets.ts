import { xxHash32 } from "@bitloom/bitio";
import { UncorrectableError } from "@bitloom/core";
import { appendDamage, type Damage } from "../code/damage.js";
import { mend } from "../code/mend.js";
import { type Extent, joinExtents, type Source, type Store, storeOf } from "../code/store.js";
import { codeOf } from "../code/table.js";
import type { Work } from "../work.js";
import { checkMemory } from "./catalogue.js";
import type { Packets, Place } from "./find-packets.js";
import { bodyCheck, writeHeader } from "./header.js";
import { CHECK_SIZE, catalogueWeaveOf, HEADER_SIZE, type Layout } from "./layout.js";

/** Where some bytes stand, and which of them cannot be trusted. */
export interface Holding {
  readonly extents: readonly Extent[];
  readonly damage: readonly Damage[];
}

type Places = readonly (Place | undefined)[];

/** Gathers `size` bytes, of which each packet holds a `share` from its byte `within` on. */
function gather(
  source: Source,
  places: Places,
  address: number,
  size: number,
  share: number,
  within: number,
): Holding {
  const extents: Extent[] = [];
  const damage: Damage[] = [];
  for (let number = 0; number * share < size; number++) {
    const place = places[number];
    const [start, end] = [address + number * share, address + Math.min(size, (number + 1) * share)];
    if (place) extents.push({ start, end, source, offset: place.offset + within });
    if (!place?.sound) appendDamage(damage, start, end, !place);
  }
  return { extents, damage };
}

/** The parity in a recovery file. Without `places`, the packets are where they belong. */
export function parityIn(source: Source, layout: Layout, places?: Places): Holding {
  const { packets, packetSize, parityAddress, paritySize, parityShare, catalogueShare } = layout;
  const all =
    places ?? Array.from({ length: packets }, (_, number) => ({ offset: number * packetSize, sound: true }));
  return gather(source, all, parityAddress, paritySize, parityShare, HEADER_SIZE + catalogueShare);
}

/** Reads the catalogue's bytes, and mends them if need be. */
export async function recoverCatalogue(
  file: Source,
  { identity, layout, places }: Packets,
  memory: number,
  work: Work,
): Promise<Uint8Array> {
  const size = layout.catalogueRows * layout.catalogueWidth;
  checkMemory(2 * size, memory);
  const { extents, damage } = gather(file, places, 0, size, layout.catalogueShare, HEADER_SIZE);
  const table = new Uint8Array(size);
  await joinExtents(extents).readInto(table, 0);
  const catalogue = table.subarray(0, layout.catalogueSize);
  if (xxHash32(catalogue) === identity.catalogueCheck) return catalogue;
  await mend(storeOf(table), [catalogueWeaveOf(layout)], damage, true, work);
  if (xxHash32(catalogue) === identity.catalogueCheck) return catalogue;
  throw new UncorrectableError("the recovery file is so damaged that its list of files is lost.");
}

/** Completes a recovery file that has its parity: adds the catalogue, the headers and the checksums. */
export async function sealPackets(
  draft: Store,
  layout: Layout,
  catalogue: Uint8Array,
  work: Work,
): Promise<void> {
  const { packets, packetSize, catalogueShare, catalogueRows, catalogueWidth } = layout;
  const table = new Uint8Array(catalogueRows * catalogueWidth);
  table.set(catalogue);
  codeOf(catalogueWeaveOf(layout)).encodeColumns(table, catalogueWidth);
  const identity = { ...layout, catalogueCheck: xxHash32(catalogue) };
  for (let number = 0; number < packets; number++) {
    const packet = work.scratch(packetSize);
    await draft.readInto(packet, number * packetSize);
    const header = writeHeader(identity, number);
    packet.set(header);
    packet.set(table.subarray(number * catalogueShare, (number + 1) * catalogueShare), HEADER_SIZE);
    new DataView(packet.buffer, packet.byteOffset).setUint32(
      packetSize - CHECK_SIZE,
      bodyCheck(packet, header),
      true,
    );
    await draft.write(packet, number * packetSize);
    work.advance(packetSize);
  }
}
