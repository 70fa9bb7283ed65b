import {
  assertBytes,
  BadInputError,
  type CodecContext,
  CorruptDataError,
  checkOutputSize,
  DEFAULT_MEMORY_LIMIT,
  formatCount,
  isDamage,
} from "@bitloom/core";
import { checkMemory, decodeBlock } from "./block-codec.js";
import { checksumOf } from "./checksum.js";
import type { Finding } from "./file-reader.js";
import type { EncodedBlock, FrameBlock } from "./frame/block-record.js";
import { type LostRange, locate, type PlacedBlock } from "./frame/place.js";
import type { FrameTerms } from "./frame/terms.js";
import { startDecoding } from "./session.js";
import { checkSize, type DecodeSettings } from "./settings.js";
import type { Holding } from "./window/history.js";
import { type DecodedBlock, WindowDecoder } from "./window/window-decoder.js";

export interface DecoderSettings extends DecodeSettings {
  /** How the window holds what is decoded; by default it copies. Where it owns, a block lasts only until the next. */
  readonly holding?: Holding;
  /** Hears of bytes whose source was not decoded. By default that is `salvage`, or else an error. */
  readonly onMissing?: (lost: LostRange) => void;
}

/** What can be decoded of a block on any thread and in any order: its literals, and then its list of copies. */
export function partsOf(block: FrameBlock): EncodedBlock[] {
  const { pipeline, raw, size, checksum, payload, copying } = block;
  if (block.piece !== undefined) return [];
  return copying
    ? [{ pipeline, raw, payload, ...copying.literals }, copying.list]
    : [{ pipeline, raw, size, checksum, payload }];
}

/** Decodes the blocks that a reader finds, in order and within the limits. */
export class BlockDecoder {
  readonly memory: number;
  readonly #settings: DecoderSettings;
  readonly #maxOutput: number;
  readonly #window: WindowDecoder;
  #claimed = 0;
  #dictionaryChecksum: number | undefined;
  #baseChecksum: number | undefined;
  /** The live block being decoded, and where its next piece starts in the output. */
  #session: { decode: (piece: FrameBlock) => Uint8Array; next: number } | undefined;

  constructor(settings: DecoderSettings, defaultMaxOutput: number = Number.POSITIVE_INFINITY) {
    checkSize("maxOutput", settings.maxOutput);
    checkSize("memory", settings.memory);
    if (settings.dictionary) assertBytes(settings.dictionary, "the dictionary");
    if (settings.patchFrom) assertBytes(settings.patchFrom, "patchFrom");
    this.#settings = settings;
    this.memory = settings.memory ?? DEFAULT_MEMORY_LIMIT;
    this.#maxOutput = settings.maxOutput ?? defaultMaxOutput;
    this.#window = new WindowDecoder(settings.patchFrom, this.memory, settings.holding ?? "copies");
  }

  /** Counts a finding against the output limit, and checks that what it needs is at hand. Call it before decoding. */
  admit(finding: Finding): Finding {
    if (!("block" in finding)) return finding;
    this.#claimed += finding.block.size;
    checkOutputSize(this.#claimed, this.#maxOutput);
    if (finding.block.terms) this.checkTerms(finding.block.terms);
    return finding;
  }

  checkTerms(terms: FrameTerms): void {
    const { dictionary, patchFrom } = this.#settings;
    if (terms.dictionary !== undefined) {
      if (!dictionary)
        throw new BadInputError("the file was made with a dictionary. Give it with -D (dictionary).");
      this.#dictionaryChecksum ??= checksumOf(dictionary);
      if (this.#dictionaryChecksum !== terms.dictionary)
        throw new BadInputError("the file was made with another dictionary, or this one is damaged.");
    }
    if (terms.base) {
      const what = `the file is a patch from a file of ${formatCount(terms.base.size)} bytes`;
      if (!patchFrom) throw new BadInputError(`${what}. Give that with --patch-from (patchFrom).`);
      this.#baseChecksum ??= checksumOf(patchFrom);
      if (patchFrom.length !== terms.base.size || this.#baseChecksum !== terms.base.checksum)
        throw new BadInputError(`${what}, and --patch-from (patchFrom) gives another.`);
    }
  }

  /** The dictionary, if a block was made with it. */
  dictionaryOf({ terms }: Pick<FrameBlock, "terms">): Uint8Array | undefined {
    return terms?.dictionary === undefined ? undefined : this.#settings.dictionary;
  }

  /**
   * Decodes one finding. Losses are reported, and give nothing, so a block may come out in several runs.
   *
   * @param parts the outcome of decoding `partsOf` the block elsewhere
   */
  decode(
    finding: Finding,
    allocate?: CodecContext["allocate"],
    parts?: { value: Uint8Array[] } | { error: unknown },
  ): DecodedBlock[] {
    const { salvage, onMissing = salvage } = this.#settings;
    if (!("block" in finding)) {
      salvage?.(finding);
      return [];
    }
    let outcome: { runs: DecodedBlock[]; missing: LostRange[] };
    try {
      if (parts && "error" in parts) throw parts.error;
      if (finding.block.piece !== undefined) return [this.#decodePiece(finding)];
      outcome = this.#window.complete(
        finding,
        parts?.value ?? this.#decodeParts(finding.block, allocate),
        allocate,
      );
      if (outcome.missing.length > 0 && !onMissing)
        throw new CorruptDataError("it copies data that is not there.");
    } catch (error) {
      // Only damage can be salvaged past. A missing plugin or a limit is the caller's to put right.
      const located = locate(error, finding);
      if (!isDamage(located) || !salvage) throw located;
      salvage({ start: finding.start, end: finding.start + finding.block.size, reason: located.message });
      return [];
    }
    for (const lost of outcome.missing) onMissing?.(lost);
    return outcome.runs;
  }

  #decodeParts(block: FrameBlock, allocate: CodecContext["allocate"]): Uint8Array[] {
    const context = {
      allocate: block.copying ? undefined : allocate,
      lend: this.#settings.holding === "owns" && !block.copying && !block.terms?.window,
      dictionary: this.dictionaryOf(block),
    };
    return partsOf(block).map((part) => decodeBlock(part, this.#settings.registry, this.memory, context));
  }

  #decodePiece({ block, start }: PlacedBlock): DecodedBlock {
    let session = this.#session;
    // A session that has failed is out of step for good.
    this.#session = undefined;
    if (block.piece === 0) {
      const pipeline = this.#settings.registry.resolveStored(block.pipeline);
      checkMemory(pipeline, block.size, block.payload.length, this.memory);
      session = { decode: startDecoding(pipeline, this.dictionaryOf(block)), next: start };
    }
    if (session?.next !== start) throw new CorruptDataError("an earlier piece of it is lost.");
    const data = session.decode(block);
    session.next += data.length;
    this.#session = session;
    return { start, data };
  }
}
