import { conditionalEntropy, entropy, jointEntropy, mutualInformation, normalize } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { readRows } from "../sources.js";
import { count, figure } from "../wording.js";

const MAX_SIZE = 6;

const sum = (values: readonly number[]): number =>
  Math.min(
    1,
    values.reduce((total, value) => total + value),
  );

export default defineLesson({
  intro: [
    "Two variables, X and Y, have a table of joint probabilities. The conditional entropy H(Y|X) is the uncertainty that is left in Y once X is known, averaged over X. To describe both, describe X and then what is left of Y: H(X,Y) = H(X) + H(Y|X).",
    "What X removes from the uncertainty of Y is their mutual information, I(X;Y) = H(Y) − H(Y|X). It is the same in both directions, and it is 0 just when they are independent. In part 4, X is what is sent and Y is what arrives.",
  ],
  fields: {
    joint: {
      kind: "text",
      label: "Joint probabilities or counts: a row for each x, with ; between rows",
      initial: "6 1 0; 1 4 1; 0 1 2",
    },
  },
  manual: "algorithms/measures.md#information",
  source: "packages/measures/src/information.ts",
  code: `import { conditionalEntropy, mutualInformation } from "@bitloom/measures";

const joint = [[6, 1, 0], [1, 4, 1], [0, 1, 2]].map((row) => row.map((count) => count / 16));
console.log(conditionalEntropy(joint).toFixed(3)); // 0.900
console.log(mutualInformation(joint).toFixed(3)); // 0.605`,

  run(values) {
    const rows = readRows(values.joint, MAX_SIZE);
    const cells = normalize(rows.flat());
    const joint = rows.map((row, x) => cells.slice(x * row.length, (x + 1) * row.length));
    const turned = joint[0].map((_, y) => joint.map((row) => row[y]));
    const [ofX, ofY] = [joint.map(sum), turned.map(sum)];
    const [x, y, both, shared] = [entropy(ofX), entropy(ofY), jointEntropy(joint), mutualInformation(joint)];
    const [restOfY, restOfX] = [conditionalEntropy(joint), conditionalEntropy(turned)];
    const shown = (row: readonly number[]): string[] => [...row, sum(row)].map((value) => figure(value));
    return {
      steps: [
        "The table gives the probability of each pair. Its row sums are the distribution of X, and its column sums that of Y.",
        `The pair has the entropy of all the cells together: H(X,Y) = ${count(both, "bit")}.`,
        `X alone has the entropy of the row sums: H(X) = ${count(x, "bit")}.`,
        `Once the row is known, H(Y|X) = ${count(restOfY, "bit")} of Y remain on average. With H(X), that makes up the whole.`,
        `Y alone has the entropy of the column sums: H(Y) = ${count(y, "bit")}.`,
        `Once the column is known, H(X|Y) = ${count(restOfX, "bit")} of X remain. With H(Y), that makes up the whole too.`,
        `H(X) and H(Y) overlap by the mutual information, I(X;Y) = ${count(shared, "bit")}.`,
      ],
      drawing: {
        kind: "spans",
        data: {
          head: ["X, Y", ...ofY.map((_, index) => `y${index + 1}`), "sum"],
          rows: [...joint.map((row, index) => [`x${index + 1}`, ...shown(row)]), ["sum", ...shown(ofY)]],
          spans: [
            { name: "H(X,Y)", from: 0, size: both },
            { name: "H(X)", from: 0, size: x },
            { name: "H(Y|X)", from: x, size: restOfY },
            { name: "H(Y)", from: restOfX, size: y },
            { name: "H(X|Y)", from: 0, size: restOfX },
            { name: "I(X;Y)", from: restOfX, size: shared },
          ],
        },
      },
      ending: {
        text: "The two cannot share more than either has. Try `1 0; 0 1`, where Y is X, and `1 1; 1 1`, where they are independent.",
        unit: "bits",
        bars: [
          { label: "The mutual information", value: shared },
          { label: "The smaller of H(X) and H(Y)", value: Math.min(x, y), limit: true },
        ],
      },
    };
  },
});
