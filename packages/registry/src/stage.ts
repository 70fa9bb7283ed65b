import {
  assertBytes,
  BadOptionsError,
  BitloomError,
  type Codec,
  type CodecContext,
  checkOutputSize,
  type Descriptor,
  formatCount,
  isBytes,
  LimitExceededError,
  type Model,
  type ModelContext,
  messageOf,
  type Options,
  type OptionValue,
  PluginError,
} from "@bitloom/core";
import type { CodecEntry, ModelEntry } from "./catalog.js";
import { formatPipeline, parsePipeline, type StageSpec } from "./syntax.js";

/** Starts the name of each option that belongs to a stage's model. */
export const MODEL_PREFIX: string = "model.";

export type BoundModel = ModelEntry & { readonly options: Options };

/** A codec bound to validated options, and to its model if it takes one. */
export class Stage {
  readonly id: string;
  readonly codec: Codec;
  /** The codec's own options, with the defaults filled in. */
  readonly options: Options;
  /** Whether the codec and its model both come from trusted plugins. */
  readonly trusted: boolean;
  readonly #package: string;
  readonly #model: BoundModel | undefined;
  readonly #findChange: ((text: string) => string | undefined) | undefined;
  /** The last text for a file that was found to read back as these options. */
  #verifiedText: string | undefined;

  /** @param findChange says how its options would change if they were read back from a file's text */
  constructor(
    entry: CodecEntry,
    options: Options,
    model?: BoundModel,
    findChange?: (text: string) => string | undefined,
  ) {
    this.#findChange = findChange;
    this.id = entry.codec.id;
    this.codec = entry.codec;
    this.options = options;
    this.trusted = entry.trusted && (model?.trusted ?? true);
    this.#package = entry.package;
    this.#model = model;
    if (!this.trusted) this.#checkDeclarations();
  }

  /** The container relies on these: a faulty one could stall it, or make it write a file that it cannot read. */
  #checkDeclarations(): void {
    try {
      const element = this.codec.elementSize?.(this.options) ?? 1;
      if (!Number.isInteger(element) || element < 1) throw new TypeError(`elementSize gave ${element}`);
      if (!(this.maxBlockSize >= element)) throw new TypeError(`maxBlockSize gave ${this.maxBlockSize}`);
      if (!Number.isFinite(this.memory(1))) throw new TypeError("memory gave no number");
      this.codec.describeLoss?.(this.options);
    } catch (cause) {
      throw new PluginError(`${this.describe()} has a faulty descriptor: ${messageOf(cause)}`, { cause });
    }
  }

  /** The largest input that it encodes. */
  get maxBlockSize(): number {
    return this.codec.maxBlockSize?.(this.options) ?? Number.POSITIVE_INFINITY;
  }

  /** The working memory that it declares for decoding `size` bytes. */
  memory(size: number): number {
    const model = this.#model;
    return (this.codec.memory?.(size, this.options) ?? 0) + (model?.model.memory?.(size, model.options) ?? 0);
  }

  /** The stage with all its options or, for a file, with all but those that the codec implies. */
  toSpec(form: "full" | "stored" = "full"): Required<StageSpec> {
    if (form === "stored" && this.codec.storedAs) return parsePipeline(this.codec.storedAs)[0];
    const list = ({ implied }: Descriptor, options: Options, prefix: string): [string, OptionValue][] =>
      Object.entries(options)
        .filter(([name, value]) => form === "full" || implied?.[name] !== value)
        .map(([name, value]) => [prefix + name, value]);
    const ofModel = this.#model ? list(this.#model.model, this.#model.options, MODEL_PREFIX) : [];
    const spec = {
      id: this.id,
      options: Object.fromEntries([...list(this.codec, this.options, ""), ...ofModel]),
    };
    if (form === "stored") this.#verifyRecord(formatPipeline([spec]));
    return spec;
  }

  /** A reader has only the text, so unless that gives it these very options, no round trip here proves anything. */
  #verifyRecord(text: string): void {
    if (text === this.#verifiedText) return;
    const change = this.#findChange?.(text);
    if (change) {
      throw new PluginError(
        `${this.describe()} cannot be recorded in a file: ${change}. ` +
          "A schema must leave a parsed value as it is, so convert it in encode and decode.",
      );
    }
    this.#verifiedText = text;
  }

  /** Names the code that runs, for an error message. */
  describe(): string {
    const model = this.#model ? ` with the model ${this.#model.model.id} (${this.#model.package})` : "";
    return `${this.id} (${this.#package})${model}`;
  }

  /** A fresh instance of its model. */
  createModel(context: ModelContext): Model {
    if (!this.#model) throw new BadOptionsError(`${this.id} takes no model.`);
    return this.#model.model.create(this.#model.options, context);
  }

  encode(input: Uint8Array, context: CodecContext = {}): Uint8Array {
    if (input.length > this.maxBlockSize) {
      throw new LimitExceededError(
        `${this.id} takes at most ${formatCount(this.maxBlockSize)} bytes at a time, not ` +
          `${formatCount(input.length)}. The .blm format cuts larger input into blocks.`,
      );
    }
    return this.#run("encode", input, context);
  }

  decode(input: Uint8Array, context: CodecContext = {}): Uint8Array {
    const output = this.#run("decode", input, context);
    checkOutputSize(output.length, context.maxOutput);
    return output;
  }

  #run(method: "encode" | "decode", input: Uint8Array, context: CodecContext): Uint8Array {
    assertBytes(input);
    const createModel =
      this.#model &&
      ((alphabetSize: number): Model => this.createModel({ alphabetSize, trace: context.trace }));
    let output: unknown;
    try {
      const given = createModel ? { ...context, createModel } : context;
      // An untrusted codec shares no memory with the caller: if it wrote there, no later check would see the loss.
      output = this.trusted
        ? this.codec[method](input, this.options, given)
        : this.codec[method](new Uint8Array(input), this.options, {
            ...given,
            allocate: undefined,
            lend: undefined,
          });
    } catch (cause) {
      if (cause instanceof BitloomError) throw cause;
      throw new PluginError(`${this.describe()} failed to ${method}: ${messageOf(cause)}`, { cause });
    }
    if (isBytes(output)) return this.trusted ? output : new Uint8Array(output);
    // Left alone, a rejected promise would end the process before this error is seen.
    if (output instanceof Promise) output.catch(() => {});
    throw new PluginError(`${method} of ${this.describe()} returned something other than a Uint8Array.`);
  }
}
