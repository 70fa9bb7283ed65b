import { BadInputError, checkOptions, checkOutputSize } from "@bitloom/core";
import { storeOf } from "./code/store.js";
import type { Folder } from "./folder.js";

/** Short reads are served from a piece of this size, since each read of a Blob is slow to start. */
const PIECE_SIZE = 65_536;

/**
 * A folder that is a map from paths to Blobs or Files. What is written joins the map as a File.
 *
 * @param options `maxOutput` is the most bytes of unfinished files to hold in memory; 1 GiB if absent
 */
export function blobFolder(files: Map<string, Blob>, options: { readonly maxOutput?: number } = {}): Folder {
  if (!(files instanceof Map)) throw new BadInputError("the files must be a Map from paths to Blobs.");
  const { maxOutput } = checkOptions(options, ["maxOutput"]);
  let held = 0;
  let piece: { readonly blob: Blob; readonly start: number; readonly bytes: Uint8Array } | undefined;

  async function readInto(blob: Blob, target: Uint8Array, start: number): Promise<void> {
    const end = start + target.length;
    let from = piece;
    if (from?.blob !== blob || start < from.start || end > from.start + from.bytes.length) {
      const bytes = await blob.slice(start, Math.max(end, start + PIECE_SIZE)).arrayBuffer();
      from = { blob, start, bytes: new Uint8Array(bytes) };
      piece = from;
    }
    target.set(from.bytes.subarray(start - from.start, end - from.start));
  }

  return {
    async open(path) {
      const blob = files.get(path);
      if (blob === undefined) return undefined;
      if (!(blob instanceof Blob)) throw new BadInputError(`${path} must be a Blob or a File.`);
      return {
        size: blob.size,
        modified: blob instanceof File ? blob.lastModified : undefined,
        readInto: (target, position) => readInto(blob, target, position),
      };
    },
    async create(path, { size, modified }) {
      checkOutputSize(held + size, maxOutput);
      const bytes = new Uint8Array(size);
      held += size;
      return {
        ...storeOf(bytes),
        async commit(backup) {
          const replaced = files.get(path);
          if (backup !== undefined && replaced) files.set(backup, replaced);
          const lastModified = Math.floor(modified ?? Date.now());
          files.set(path, new File([bytes], path.slice(path.lastIndexOf("/") + 1), { lastModified }));
          held -= size;
        },
        async discard() {
          held -= size;
        },
      };
    },
  };
}
