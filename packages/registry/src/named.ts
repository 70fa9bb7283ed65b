import { BadOptionsError, type Options } from "@bitloom/core";
import type { Configurable } from "./options.js";
import { didYouMean } from "./suggest.js";
import { parsePipeline } from "./syntax.js";

/**
 * Finds the kind of channel or source that a text names, with the options written after it, for `resolveOptions`.
 *
 * @param noun what the kinds are, for messages
 * @example chooseNamed("bsc:p=0.1", channelModels(), "channel") // [the model of bsc, { p: "0.1" }]
 */
export function chooseNamed<Kind extends Configurable>(
  text: string,
  kinds: readonly Kind[],
  noun: string,
): [Kind, Options] {
  const ids = kinds.map(({ id }) => id);
  const specs = String(text).trim() === "" ? [] : parsePipeline(text);
  if (specs.length !== 1) throw new BadOptionsError(`the ${noun} must be one of: ${ids.join(", ")}.`);
  const [{ id, options }] = specs;
  const kind = kinds.find((candidate) => candidate.id === id);
  if (kind) return [kind, options];
  throw new BadOptionsError(
    `unknown ${noun} "${id}".${didYouMean(id, ids)} Choose one of: ${ids.join(", ")}.`,
  );
}
