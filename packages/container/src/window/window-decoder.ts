import { type CodecContext, CorruptDataError } from "@bitloom/core";
import { checkNeededMemory } from "../block-codec.js";
import { checksumOf } from "../checksum.js";
import type { LostRange, PlacedBlock } from "../frame/place.js";
import { assemble, type Span } from "./assemble.js";
import { readCopies } from "./copy-list.js";
import { History, type Holding } from "./history.js";

/** Decoded bytes, and where they start in the output. */
export interface DecodedBlock {
  readonly start: number;
  readonly data: Uint8Array;
  /** Whether the window holds this very memory. */
  readonly isInWindow?: boolean;
}

/** About what the engine spends on each stretch of the history, which counts where blocks are tiny. */
const STRETCH_OVERHEAD = 256;

/** Keeps the window of the frame being decoded, and makes each block's copies from it. */
export class WindowDecoder {
  readonly #base: Uint8Array | undefined;
  readonly #memory: number;
  readonly #holding: Holding;
  #frame: { readonly start: number; readonly history: History; next: number } | undefined;

  constructor(base: Uint8Array | undefined, memory: number, holding: Holding) {
    this.#base = base;
    this.#memory = memory;
    this.#holding = holding;
  }

  /** Turns the decoded parts of a block into its data, less the bytes whose source is missing. */
  complete(
    { block, start, offset }: PlacedBlock,
    [literals, list]: readonly Uint8Array[],
    allocate: CodecContext["allocate"],
  ): { runs: DecodedBlock[]; missing: LostRange[] } {
    const { size, terms } = block;
    if (!terms?.window && !list) return { runs: [{ start, data: literals }], missing: [] };
    // A reader that falls back on a slower way goes over blocks again.
    if (this.#frame?.start !== start - offset || offset < this.#frame.next) {
      this.#frame?.history.advance(0, new Uint8Array(0), Number.POSITIVE_INFINITY, this.#holding);
      this.#frame = { start: start - offset, history: new History(), next: 0 };
      if (terms?.base && this.#base) this.#frame.history.add(-this.#base.length, this.#base);
    }
    const { history } = this.#frame;
    this.#frame.next = offset + size;
    const window = terms?.window ?? 0;
    const kept = this.#holding === "shares" ? 0 : Math.min(window, offset) + STRETCH_OVERHEAD * history.count;
    checkNeededMemory(kept + 2 * size, this.#memory);

    let data = literals;
    let holes: Span[] = [];
    if (list) {
      data = allocate?.(size) ?? new Uint8Array(size);
      // A copy from before the start would pass for one whose source is lost, and leave the block unchecked.
      const earlier = offset + (terms?.base ? (this.#base?.length ?? Number.POSITIVE_INFINITY) : 0);
      holes = assemble(
        data,
        offset,
        literals,
        readCopies(list, size, literals.length, window, earlier),
        history,
      );
      if (holes.length === 0 && checksumOf(data) !== block.checksum)
        throw new CorruptDataError("checksum mismatch in the decoded data.");
    }
    // A full window keeps its memory. Blocks come from each thread's heap in turn, and each heap would keep its peak.
    const holding = this.#holding === "owns" && offset >= window ? "copies" : this.#holding;
    const runs: DecodedBlock[] = [];
    let from = 0;
    for (const hole of [...holes, { start: size, end: size }]) {
      const run = holes.length === 0 ? data : data.subarray(from, hole.start);
      const isInWindow = history.advance(offset + from, run, offset + size - window, holding) === run;
      if (run.length > 0) runs.push({ start: start + from, data: run, isInWindow });
      from = hole.end;
    }
    const reason = "they are a copy of data that is lost";
    return {
      runs,
      missing: holes.map((hole) => ({ start: start + hole.start, end: start + hole.end, reason })),
    };
  }
}
