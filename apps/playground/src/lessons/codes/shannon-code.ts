import { shannonCode } from "@bitloom/entropy-coders";
import { selfInformation } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readSource, weightsField } from "../sources.js";
import { count, figure } from "../wording.js";
import { besideHuffman, stretchesOf } from "./shared/prefix-codes.js";

export default defineLesson({
  intro: [
    "A letter of probability p deserves −log p bits. Round that up, and the lengths obey Kraft's inequality, so a prefix code has them. Its mean length is under H + 1, and no uniquely decodable code's is under H.",
    "Shannon's construction lays the letters along the line from 0 to 1, the likeliest first. A letter's word is the first bits of the point where its stretch starts. Every later point is at least p further on, so it differs within those bits.",
  ],
  fields: { weights: weightsField("0.35 0.2 0.15 0.1 0.1 0.1") },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/shannon.ts",
  code: `import { shannonCode } from "@bitloom/entropy-coders";

const code = shannonCode([0.35, 0.2, 0.15, 0.1, 0.1, 0.1]);
console.log(code.words.join(" ")); // 00 010 100 1011 1100 1110
console.log(code.averageLength.toFixed(2)); // 2.95`,

  run({ weights }) {
    const source = readSource(weights);
    const code = shannonCode(source.weights);
    const order = [...code.symbols].sort((left, right) => (code.words[left] < code.words[right] ? -1 : 1));
    const stretches = stretchesOf(code, source, order, 0);
    return {
      steps: [
        "The letters stand in order of falling probability.",
        ...stretches.map(
          ({ name, probability, point, word }) =>
            `\`${name}\` deserves ${count(selfInformation(probability), "bit", 2)}, and gets ${word.length}. Its stretch starts at ${figure(point, 4)}, which in binary begins 0.${word}, so its word is \`${word}\`.`,
        ),
      ],
      drawing: { kind: "cumulative", data: stretches },
      ending: besideHuffman(
        "Shannon's code",
        code,
        source,
        "Any gaps in the lower bar are waste. There are none if every probability is a power of 1/2: try `4 2 1 1`.",
      ),
    };
  },
});
