import { BadInputError, messageOf } from "@bitloom/core";
import { binaryToBytes, type Input } from "../input.js";

/** The input goes to a worker in copies of this size, each of which takes a few milliseconds. */
const PIECE_SIZE = 2_097_152;

/** A call's input as the calling thread sees it. */
export interface Source {
  readonly size: number;
  /** A copy of the piece that starts at `start`. */
  read(start: number): Promise<Uint8Array>;
}

/** By its shape, since it may come from another realm or a library. */
export function isBlob(input: unknown): input is Blob {
  const { size, slice, arrayBuffer } = (input ?? {}) as Partial<Blob>;
  return typeof size === "number" && typeof slice === "function" && typeof arrayBuffer === "function";
}

export function openSource(input: Input | Blob): Source {
  const whole = isBlob(input) ? input : binaryToBytes(input as Uint8Array);
  const size = isBlob(whole) ? whole.size : whole.length;
  return {
    size,
    async read(start) {
      const end = Math.min(start + PIECE_SIZE, size);
      const piece = new Uint8Array(
        isBlob(whole) ? await readBlob(whole.slice(start, end)) : whole.subarray(start, end),
      );
      if (piece.length !== end - start) throw new BadInputError("the input changed while it was being read.");
      return piece;
    },
  };
}

function readBlob(blob: Blob): Promise<ArrayBuffer> {
  return blob.arrayBuffer().catch((cause: unknown) => {
    throw new BadInputError(`the Blob could not be read: ${messageOf(cause)}`, { cause });
  });
}
