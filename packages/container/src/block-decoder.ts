import { type CodecContext, checkOutputSize, DEFAULT_MEMORY_LIMIT, isDamage } from "@bitloom/core";
import { decodeBlock } from "./block-codec.js";
import type { Finding } from "./file-reader.js";
import { type LostRange, locate, type PlacedBlock } from "./frame/place.js";
import { SPARE_JOBS } from "./jobs.js";
import { mapInOrder } from "./map-in-order.js";
import { checkSize, type DecodeSettings, type StreamSettings } from "./settings.js";

/** The decoded bytes of a block, and where they start in the output. */
export interface DecodedBlock {
  readonly start: number;
  readonly data: Uint8Array;
}

/** Decodes the blocks that a reader finds, within the limits, on this thread or on a pool. */
export class BlockDecoder {
  readonly #settings: DecodeSettings & StreamSettings;
  readonly #memory: number;
  readonly #maxOutput: number;
  #claimed = 0;

  constructor(
    settings: DecodeSettings & StreamSettings,
    defaultMaxOutput: number = Number.POSITIVE_INFINITY,
  ) {
    checkSize("maxOutput", settings.maxOutput);
    checkSize("memory", settings.memory);
    this.#settings = settings;
    this.#memory = settings.memory ?? DEFAULT_MEMORY_LIMIT;
    this.#maxOutput = settings.maxOutput ?? defaultMaxOutput;
  }

  /** Counts a finding against the output limit. Call it before decoding. */
  admit(finding: Finding): Finding {
    if ("block" in finding) this.#claimed += finding.block.size;
    checkOutputSize(this.#claimed, this.#maxOutput);
    return finding;
  }

  /** Decodes one finding. A loss is reported, and gives nothing. */
  decode(finding: Finding, allocate?: CodecContext["allocate"]): DecodedBlock | undefined {
    return this.#report(this.#decodeHere(finding, allocate));
  }

  /** Decodes findings in order. A payload need be valid only until the next finding is asked for. */
  async *decodeAll(findings: AsyncIterable<Finding>): AsyncGenerator<DecodedBlock> {
    const { pool, signal } = this.#settings;
    const outcomes = pool
      ? mapInOrder(this.#admitAll(findings), pool.threads + SPARE_JOBS, (finding, alone) =>
          this.#decodeOnPool(finding, alone),
        )
      : this.#admitAll(findings);
    for await (const outcome of outcomes) {
      signal?.throwIfAborted();
      const decoded = this.#report("block" in outcome ? this.#decodeHere(outcome) : outcome);
      if (decoded) yield decoded;
    }
  }

  async *#admitAll(findings: AsyncIterable<Finding>): AsyncGenerator<Finding> {
    for await (const finding of findings) {
      this.admit(finding);
      if ("block" in finding && !finding.block.raw)
        await this.#settings.registry.load(finding.block.pipeline);
      // A payload that goes to a thread, or out as it is, must outlive the reader's buffer.
      if ("block" in finding && (this.#settings.pool || finding.block.raw)) {
        yield { ...finding, block: { ...finding.block, payload: new Uint8Array(finding.block.payload) } };
      } else yield finding;
    }
  }

  #decodeHere(finding: Finding, allocate?: CodecContext["allocate"]): DecodedBlock | LostRange {
    if (!("block" in finding)) return finding;
    try {
      return {
        start: finding.start,
        data: decodeBlock(finding.block, this.#settings.registry, this.#memory, allocate),
      };
    } catch (error) {
      return this.#fail(error, finding);
    }
  }

  async #decodeOnPool(finding: Finding, alone: boolean): Promise<DecodedBlock | LostRange> {
    const { pool } = this.#settings;
    if (!pool || alone || !("block" in finding) || finding.block.raw) return this.#decodeHere(finding);
    try {
      const data = await pool.run({ kind: "decode", block: finding.block, memory: this.#memory });
      return { start: finding.start, data };
    } catch (error) {
      return this.#fail(error, finding);
    }
  }

  /** Only damage can be salvaged past. A missing plugin or a limit is the caller's to put right. */
  #fail(error: unknown, placed: PlacedBlock): LostRange {
    const located = locate(error, placed);
    if (!isDamage(located) || !this.#settings.salvage) throw located;
    return { start: placed.start, end: placed.start + placed.block.size, reason: located.message };
  }

  #report(outcome: DecodedBlock | LostRange): DecodedBlock | undefined {
    if ("data" in outcome) return outcome;
    this.#settings.salvage?.(outcome);
    return undefined;
  }
}
