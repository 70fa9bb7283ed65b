import type { Wrapper } from "../envelope/writer.js";

/** Passes a frame on as it is. */
export const NO_ENVELOPE: Wrapper = {
  copies: false,
  wrap: (pieces) => pieces.filter((piece) => piece.length > 0),
  finish: () => [],
};
