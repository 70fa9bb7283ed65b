import { blockWeights, markovBlockWeights, type Weight } from "@bitloom/entropy-coders";
import { asUsage, UsageError } from "../../failure.js";
import { blockNamer, type MarkovOptions, readChain } from "../markov-option.js";
import { gatherWeights, type WeightOptions } from "./weight-sources.js";

export interface BlockOptions extends WeightOptions, MarkovOptions {
  readonly block?: number;
}

/** What gets a codeword: letters, or blocks of them. */
export interface Symbols {
  readonly names: readonly string[];
  readonly weights: readonly Weight[];
  /** That of a Markov source, in bits a letter. */
  readonly entropyRate?: number;
}

/** A block that the source never gives gets no word. */
function possible(letters: readonly string[], length: number, all: readonly bigint[]): Symbols {
  const blocks = [...all.keys()].filter((block) => all[block] > 0n);
  return { names: blocks.map(blockNamer(letters, length)), weights: blocks.map((block) => all[block]) };
}

export async function gatherSymbols(words: readonly string[], options: BlockOptions): Promise<Symbols> {
  const { block, markov } = options;
  if (markov === undefined) {
    if (options.start) throw new UsageError("--start goes with --markov.");
    const { names, weights } = await gatherWeights(words, options);
    return block === undefined
      ? { names, weights }
      : possible(
          names,
          block,
          asUsage(() => blockWeights(weights, block)),
        );
  }
  if ((words[0] ?? options.text ?? options.weights ?? options.countBytes) !== undefined)
    throw new UsageError("--markov gives the weights, so no others can be given.");
  const chain = await readChain(markov, options);
  const source = chain.source();
  const weights = asUsage(() => markovBlockWeights(source, block ?? 1));
  return { ...possible(chain.letters, block ?? 1, weights), entropyRate: source.entropyRate };
}
