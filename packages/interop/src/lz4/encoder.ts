import type { Engine, Mode, Step } from "@bitloom/core/coders";
import type { Writer } from "../run.js";
import { type Lz4, loadLz4 } from "./library.js";

/** From lz4frame.h. Every reader takes independent blocks; linked ones keep the history across flushes. */
const FILE_BLOCKS = { sizeId: 6, independent: 1, autoFlush: 0 };
const FLUSHED_BLOCKS = { sizeId: 4, independent: 0, autoFlush: 1 };
const CONTENT_CHECKSUM = 1;
/** The frame's type, the two words of its size, its dictionary, and block checksums. */
const UNUSED_FIELDS = [0, 0, 0, 0, 0];

function start(lz4: Lz4, level: number, flushes?: boolean): Engine {
  const { sizeId, independent, autoFlush } = flushes ? FLUSHED_BLOCKS : FILE_BLOCKS;
  const context = lz4.createEncoder(
    sizeId,
    independent,
    CONTENT_CHECKSUM,
    ...UNUSED_FIELDS,
    level,
    autoFlush,
    0,
  );
  let hasBegun = false;
  return {
    step(piece: Uint8Array, mode: Mode): Step {
      if (!hasBegun) lz4.begin(context);
      hasBegun = true;
      const isEnding = mode === "finish" && piece.length === 0;
      if (isEnding) lz4.end(context);
      const { read, output, more } = lz4.feed(lz4.update, context, piece);
      return { read, output: output.slice(), more: mode === "finish" ? !isEnding : more };
    },
    close: (): void => lz4.freeEncoder(context),
  };
}

export const lz4Writer: Writer = {
  levels: { least: 1, most: 12, usual: 1 },
  async load(): Promise<(level: number, flushes?: boolean) => Engine> {
    const library = await loadLz4();
    return (level, flushes) => library((lz4) => start(lz4, level, flushes));
  },
};
