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
  const [plain, rate, entropy] = [
    Math.ceil(Math.log2(letters.length)),
    bits / symbols.length,
    empiricalEntropy(symbols),
  ];
  let verdict = "";
  if (rate < entropy)
    verdict = " Your text beats the entropy, which binds only a text whose order has no pattern.";
  if (rate >= plain) verdict = " Your text did not shrink: try a longer one, with more repeats.";
  return {
    text: remark + verdict,
    unit: "bits a letter",
    bars: [
      { label: "With no compression", value: plain },
      { label: `Your text, in ${formatCount(bits)} bits`, value: rate },
      {
        label: `Repeated to ${formatCount(long.length)}, and shuffled`,
        value: (8 * encodeWith(pipeline, long, letters.length).length) / long.length,
      },
      { label: "The entropy of the shuffled text", value: entropy, limit: true },
    ],
  };
}
