import { assertBytes, BadOptionsError, formatCount, LimitExceededError } from "@bitloom/core";
import type { Pipeline } from "@bitloom/registry";
import { elementSizeOf } from "./block-codec.js";
import { checksumOf } from "./checksum.js";
import type { Cut } from "./cut-blocks.js";
import type { EncodedBlock, FrameBlock } from "./frame/block-record.js";
import { type FrameTerms, MAX_WINDOW } from "./frame/terms.js";
import { checkSize, type EncodeSettings } from "./settings.js";
import { countLiterals, gatherLiterals } from "./window/assemble.js";
import { CopyFinder } from "./window/copy-finder.js";
import { writeCopies } from "./window/copy-list.js";
import type { Holding } from "./window/history.js";

/** A block after all that must be done in order, and before its pipeline, which any thread can run. */
export interface Draft {
  readonly data: Uint8Array;
  /** Absent in version 1. */
  readonly terms: FrameTerms | undefined;
  /** If it copies from earlier blocks: its literals, and its list of copies. */
  readonly parts?: readonly Uint8Array[];
  /** Whether `data` is the window's, and must be left as it is. */
  readonly isInWindow?: boolean;
  /** Whether it goes out as pieces of a live block. */
  readonly live?: boolean;
}

/** The window of a patch reaches this far beyond the size of the file that it starts from. */
const PATCH_MARGIN = 134_217_728;

function chooseWindow(pipeline: Pipeline, { window, patchFrom, blockSize }: EncodeSettings): number {
  checkSize("the window", window ?? undefined);
  if (patchFrom) assertBytes(patchFrom, "patchFrom");
  const usual = patchFrom
    ? Math.min(patchFrom.length + PATCH_MARGIN, MAX_WINDOW)
    : blockSize === undefined
      ? pipeline.hints.window
      : 0;
  const chosen = window ?? usual ?? 0;
  const needed = Math.max(chosen, patchFrom?.length ?? 0);
  if (needed > MAX_WINDOW)
    throw new LimitExceededError(
      `the window (--long) is limited to 2 GiB, and ${formatCount(needed)} bytes is more.`,
    );
  if (patchFrom && chosen < Math.max(patchFrom.length, 1)) {
    throw new BadOptionsError(
      `--patch-from (patchFrom) needs a window (--long) of ${formatCount(patchFrom.length)} bytes or more.`,
    );
  }
  if (chosen > 0 && pipeline.loss)
    throw new BadOptionsError("a lossy pipeline can have no window, and makes no patch.");
  return chosen;
}

/** Chooses the version of a frame, and takes the far repeats out of its blocks. Bad settings throw at once. */
export class BlockPlanner {
  /** With a window, the version depends on there being a second block. */
  readonly hasWindow: boolean;
  readonly #settings: EncodeSettings;
  readonly #element: number;
  readonly #window: number;
  readonly #holding: Holding;
  readonly #underWay: number;
  #terms: FrameTerms | undefined;
  #finder: CopyFinder | undefined;
  #offset = 0;

  /**
   * @param holding how the window holds each full block. It copies the others
   * @param underWay how many drafts may be in use at a time, with the one that is being made
   */
  constructor(pipeline: Pipeline, settings: EncodeSettings, holding: Holding, underWay: number = 1) {
    if (settings.dictionary) assertBytes(settings.dictionary, "the dictionary");
    this.#settings = settings;
    this.#element = elementSizeOf(pipeline);
    this.#window = chooseWindow(pipeline, settings);
    this.#holding = holding;
    this.#underWay = underWay;
    this.hasWindow = this.#window > 0;
  }

  /**
   * @param flushes whether the stream is flushed here, or may be later
   * @param live whether a session will code the data
   */
  plan({ data, ending }: Cut, flushes: boolean = false, live: boolean = false): Draft {
    const { dictionary, patchFrom } = this.#settings;
    const isLone = ending === "end" && this.#offset === 0;
    if (!this.#terms && (dictionary || patchFrom || (!isLone && (flushes || this.#window > 0)))) {
      this.#terms = {
        window: isLone && !patchFrom ? 0 : this.#window,
        dictionary: dictionary ? checksumOf(dictionary) : undefined,
        base: patchFrom ? { size: patchFrom.length, checksum: checksumOf(patchFrom) } : undefined,
      };
    }
    const terms = this.#terms;
    const offset = this.#offset;
    this.#offset += data.length;
    if (live || !terms?.window) return { data, terms, live };

    this.#finder ??= new CopyFinder(terms.window, patchFrom ?? undefined);
    const copies = this.#finder.find(data, offset, this.#element);
    const held =
      ending === "end"
        ? data
        : this.#finder.remember(data, offset, ending === "full" ? this.#holding : "copies");
    if (copies.length === 0) return { data, terms };
    const list = writeCopies(copies);
    const count = countLiterals(data.length, copies);
    if (count + list.length > data.length) return { data, terms };
    // If the window has a copy that will outlast the draft, the literals take the block's own memory.
    if (held !== data && ending === "full" && this.#underWay * data.length <= terms.window)
      return {
        data: held,
        terms,
        parts: [gatherLiterals(held, copies, data.subarray(0, count)), list],
        isInWindow: true,
      };
    return { data, terms, parts: [gatherLiterals(data, copies, new Uint8Array(count)), list] };
  }
}

/** The block made of a draft's encoded parts, or nothing if a pipeline had to split one of them. */
export function joinParts(
  { data, terms }: Draft,
  [[literals, ...more], [list, ...rest]]: readonly EncodedBlock[][],
): FrameBlock[] | undefined {
  if (more.length + rest.length > 0) return undefined;
  const copying = { list, literals: { size: literals.size, checksum: literals.checksum } };
  return [{ ...literals, size: data.length, checksum: checksumOf(data), terms, copying }];
}
