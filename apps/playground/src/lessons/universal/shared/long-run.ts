import { createRandom, formatCount } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import type { Ending } from "../../../course/lesson.js";
import { encodeWith } from "../../stages.js";
import type { Text } from "../../texts.js";

const LONG = 5000;

/** Whole copies of the letters, in a random order: a long text with the same frequencies, and no other pattern. */
function shuffled(symbols: Uint8Array): Uint8Array {
  const random = createRandom(1);
  const long = new Uint8Array(symbols.length * Math.round(LONG / symbols.length));
  for (let index = 0; index < long.length; index++) {
    const other = random.below(index + 1);
    long[index] = long[other];
    long[other] = symbols[index % symbols.length];
  }
  return long;
}

/**
 * A short text has no limit that binds a method with memory. So the method is also run on a long text without any,
 * for which the entropy is the limit.
 *
 * @param bits what the pipeline spent on the text itself
 */
export function besideEntropy(
  pipeline: string,
  { symbols, letters }: Text,
  bits: number,
  remark: string,
): Ending {
  const long = shuffled(symbols);
  return {
    text: `${remark} The entropy binds the shuffled text. Yours may beat it, if its order has a pattern.`,
    unit: "bits a letter",
    bars: [
      { label: "With no compression", value: Math.ceil(Math.log2(letters.length)) },
      { label: `Your text, in ${formatCount(bits)} bits`, value: bits / symbols.length },
      {
        label: `${formatCount(long.length)} of its letters, shuffled`,
        value: (8 * encodeWith(pipeline, long, letters.length).length) / long.length,
      },
      { label: "The entropy of their frequencies", value: empiricalEntropy(symbols), limit: true },
    ],
  };
}
