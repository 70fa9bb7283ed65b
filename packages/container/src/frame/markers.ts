/** The newest version of the frame format that this code reads. */
export const FRAME_VERSION: number = 2;

export const MARKER_SIZE: number = 4;
/** Every marker starts with this byte, which starts no ASCII or UTF-8 text. */
export const MARKER_LEAD: number = 0x89;
/** Starts a frame's first block: the magic number. */
export const FRAME_MARKER: readonly number[] = [0x89, 0x42, 0x4c, 0x4d];
/** Starts each later block: in version 1, and in version 2. */
export const BLOCK_MARKERS: readonly (readonly number[])[] = [
  [0x89, 0x42, 0x4c, 0x4b],
  [0x89, 0x42, 0x4c, 0x32],
];
/** Starts the trailer of a frame of several blocks. */
export const TRAILER_MARKER: readonly number[] = [0x89, 0x45, 0x4e, 0x44];
/** Starts the trailer of a frame of one block, which is kept short for the sake of small files. */
export const SHORT_TRAILER_MARKER: readonly number[] = [0x00];

/** Whether a whole marker stands at `offset`. */
export function hasMarker(bytes: Uint8Array, marker: readonly number[], offset: number = 0): boolean {
  for (let index = 0; index < marker.length; index++)
    if (bytes[offset + index] !== marker[index]) return false;
  return true;
}

/** Whether a block that is not the first of its frame starts at `offset`. */
export function hasBlockMarker(bytes: Uint8Array, offset: number = 0): boolean {
  return BLOCK_MARKERS.some((marker) => hasMarker(bytes, marker, offset));
}

/** Whether the bytes agree with a marker as far as they go. */
export function mayStartWith(bytes: Uint8Array, marker: readonly number[]): boolean {
  return hasMarker(bytes, marker.slice(0, bytes.length));
}
