import { readBlockHeader, readBlockRecord } from "./block-record.js";
import { FRAME_MARKER, hasMarker, SHORT_TRAILER_MARKER } from "./markers.js";
import type { PlacedBlock } from "./place.js";
import { attempt } from "./resync.js";
import { readTrailer } from "./trailer.js";

/**
 * The block of a file that is one sound frame of one block, or else nothing. Small messages are such files,
 * and setting the general reader up would take longer than decoding them.
 */
export function readLoneBlock(file: Uint8Array): PlacedBlock | undefined {
  if (!hasMarker(file, FRAME_MARKER)) return undefined;
  return attempt(() => {
    const header = readBlockHeader(file);
    const { length, size } = header;
    if (header.live || !hasMarker(file, SHORT_TRAILER_MARKER, length)) return undefined;
    const trailer = readTrailer(file, length);
    const [entry] = trailer.entries;
    if (length + trailer.length !== file.length || entry.length !== length || entry.size !== size)
      return undefined;
    return { number: 1, position: 0, start: 0, offset: 0, length, block: readBlockRecord(file, header) };
  });
}
