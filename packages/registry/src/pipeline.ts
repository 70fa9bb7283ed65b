import {
  assertBytes,
  BadOptionsError,
  borrowScratch,
  type CodecContext,
  checkOutputSize,
  DEFAULT_MAX_OUTPUT,
  DEFAULT_MEMORY_LIMIT,
  formatCount,
  LimitExceededError,
  MAX_STAGES,
  type Preset,
  returnScratch,
} from "@bitloom/core";
import type { Stage } from "./stage.js";
import { formatPipeline, STORE, type StageSpec } from "./syntax.js";

/** What the presets of a pipeline add to its stages. */
export interface PresetHints extends Pick<Preset, "blockSize" | "window" | "live" | "withDictionary"> {
  /** Proposes the stages for one block, up to the channel codes. */
  readonly select?: (block: Uint8Array) => Pipeline[];
}

const MAX_EXPANSION = 64;
const EXPANSION_ALLOWANCE = 1_048_576;

/**
 * The most bytes that may pass between two stages, for `size` bytes of original data. The encoder keeps
 * to it so that the decoder can refuse anything larger.
 */
function intermediateLimit(size: number): number {
  return Math.min(MAX_EXPANSION * size + EXPANSION_ALLOWANCE, Math.max(DEFAULT_MEMORY_LIMIT, 2 * size));
}

/**
 * Runs a stage, and frees its input unless that is the caller's. `run` is given the memory between stages, in which
 * the output may take the place of an input that is no longer read.
 */
function passOn(
  { codec }: Stage,
  used: Uint8Array,
  callers: Uint8Array,
  run: (borrow: typeof borrowScratch) => Uint8Array,
): Uint8Array {
  let isOurs = used.buffer !== callers.buffer;
  const output = run((size) => {
    if (isOurs && codec.readsInputFirst) {
      returnScratch(used);
      isOurs = false;
    }
    return borrowScratch(size);
  });
  if (isOurs && used.buffer !== output.buffer) returnScratch(used);
  return output;
}

/** Stages ready to run. Get one from `Registry.resolve`. Its output is raw: no header and no checksum. */
export class Pipeline {
  readonly stages: readonly Stage[];
  readonly #hints: PresetHints;

  constructor(stages: readonly Stage[], hints: PresetHints = {}) {
    checkOrder(stages);
    this.stages = stages;
    this.#hints = hints;
  }

  /** The block size that its presets ask for. */
  get blockSize(): number | undefined {
    return this.#hints.blockSize;
  }

  /**
   * What its presets ask of the container besides.
   *
   * @internal
   */
  get hints(): Pick<Preset, "window" | "live" | "withDictionary"> {
    const { window, live, withDictionary } = this.#hints;
    return { window, live, withDictionary };
  }

  /** Whether it picks its stages for each block, as `auto` does. */
  get selective(): boolean {
    return this.#hints.select !== undefined;
  }

  /** What it loses, in words, or nothing if it is lossless. */
  get loss(): string | undefined {
    const [first] = this.stages;
    if (first?.codec.role !== "lossy") return undefined;
    return first.codec.describeLoss?.(first.options) ?? `${first.id} does not restore the input exactly`;
  }

  /** The stages before the channel codes. */
  get source(): Pipeline {
    return new Pipeline(
      this.stages.filter(({ codec }) => codec.role !== "protect"),
      this.#hints,
    );
  }

  /** The channel codes at its end. */
  get channel(): Pipeline {
    return new Pipeline(this.stages.filter(({ codec }) => codec.role === "protect"));
  }

  /** The pipelines worth running on a block in place of `source`. */
  candidates(block: Uint8Array): Pipeline[] {
    return this.#hints.select?.(block) ?? [this.source];
  }

  encode(input: Uint8Array, context: CodecContext = {}): Uint8Array {
    assertBytes(input);
    if (this.stages.length === 0) return new Uint8Array(input);
    const limit = intermediateLimit(input.length);
    return this.stages.reduce((bytes, stage, index) => {
      if (bytes.length > limit) {
        throw new LimitExceededError(
          `${this.stages[index - 1].id} grew ${formatCount(input.length)} bytes to ${formatCount(bytes.length)}, ` +
            `over the limit of ${formatCount(limit)} between two stages.`,
        );
      }
      return passOn(stage, bytes, input, (borrow) =>
        stage.encode(bytes, {
          ...context,
          // A small alphabet describes the original data only.
          alphabetSize: index === 0 ? context.alphabetSize : undefined,
          allocate: index < this.stages.length - 1 ? borrow : context.allocate,
        }),
      );
    }, input);
  }

  decode(input: Uint8Array, context: CodecContext = {}): Uint8Array {
    assertBytes(input);
    const { maxOutput = DEFAULT_MAX_OUTPUT } = context;
    if (this.stages.length === 0) {
      checkOutputSize(input.length, maxOutput);
      return new Uint8Array(input);
    }
    return this.stages.reduceRight((bytes, stage, index) => {
      if (index === 0) return passOn(stage, bytes, input, () => stage.decode(bytes, context));
      // An inner channel code leaves what it cannot repair to the one outside it.
      const bestEffort = context.bestEffort || this.stages[index - 1].codec.role === "protect";
      const limit = intermediateLimit(maxOutput);
      return passOn(stage, bytes, input, (borrow) =>
        stage.decode(bytes, {
          ...context,
          maxOutput: limit,
          alphabetSize: undefined,
          allocate: borrow,
          lend: false,
          bestEffort,
        }),
      );
    }, input);
  }

  /** The text form, with presets expanded and every option written out. */
  toString(): string {
    return formatPipeline(this.toJSON());
  }

  toJSON(): StageSpec[] {
    return this.stages.length > 0 ? this.stages.map((stage) => stage.toSpec()) : [{ id: STORE }];
  }

  /** The text that a file records, for `Registry.resolveStored`. */
  toStored(): string {
    return formatPipeline(this.stages.map((stage) => stage.toSpec("stored")));
  }
}

/** Refuses a pipeline of `count` stages if that is too many. */
export function checkStageCount(count: number): void {
  if (count > MAX_STAGES) throw new LimitExceededError(`a pipeline may have at most ${MAX_STAGES} stages.`);
}

function checkOrder(stages: readonly Stage[]): void {
  checkStageCount(stages.length);
  for (let index = 1; index < stages.length; index++) {
    const [before, stage] = [stages[index - 1].codec, stages[index].codec];
    if (stage.role === "lossy") {
      throw new BadOptionsError(`${stage.id} is lossy, so it must come first, not after ${before.id}.`);
    }
    if (before.role === "protect" && stage.role !== "protect") {
      throw new BadOptionsError(`${before.id} is a channel code, so it must come after ${stage.id}.`);
    }
  }
}
