import { gilbertMooreCode } from "@bitloom/entropy-coders";
import { defineLesson } from "../../course/lesson.js";
import { readSource, weightsField } from "../sources.js";
import { count, figure } from "../wording.js";
import { besideHuffman, stretchesOf } from "./shared/prefix-codes.js";

export default defineLesson({
  intro: [
    "Shannon's code needs the letters sorted. Gilbert and Moore leave them in any order, take the middle of each stretch, and keep one bit more: ⌈−log p⌉ + 1 in all.",
    "The piece that such a word owns is at most half as wide as the stretch, and holds its middle. So it lies wholly inside the stretch, and no two overlap. The words sort as the letters do. Used on whole messages in place of letters, this is arithmetic coding.",
  ],
  fields: { weights: weightsField("0.1 0.6 0.3") },
  manual: "algorithms/coding.md#prefix-codes",
  source: "packages/entropy-coders/src/prefix/shannon.ts",
  code: `import { gilbertMooreCode } from "@bitloom/entropy-coders";

console.log(gilbertMooreCode([0.1, 0.6, 0.3]).words.join(" ")); // 00001 01 110`,

  run({ weights }) {
    const source = readSource(weights);
    const code = gilbertMooreCode(source.weights);
    const stretches = stretchesOf(code, source, code.symbols, 1 / 2);
    return {
      steps: [
        "The letters stand in the order in which they were given.",
        ...stretches.map(
          ({ name, probability, point, word }) =>
            `\`${name}\` has the probability ${figure(probability)}, and gets ${count(word.length, "bit")}. The middle of its stretch is ${figure(point, 4)}, which in binary begins 0.${word}, so its word is \`${word}\`.`,
        ),
      ],
      drawing: { kind: "cumulative", data: stretches },
      ending: besideHuffman(
        "The Gilbert-Moore code",
        code,
        source,
        "The mean length is under H + 2. That is dear for one letter, and nothing for a whole message.",
      ),
    };
  },
});
