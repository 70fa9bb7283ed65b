import {
  avoidingWords,
  binaryEntropy,
  entropy,
  jointEntropy,
  kullbackLeiblerDivergence,
  markovSource,
  mutualInformation,
  normalize,
  suffixComplexity,
} from "@bitloom/measures";
import type { Exercise } from "../../course/lesson.js";
import { between, near, pick, randomWord } from "../problems.js";
import { figure } from "../wording.js";

export default [
  {
    title: "Find the entropy",
    lesson: "entropy",
    pose(random) {
      const shares = [2, 2];
      for (let splits = between(random, 2, 4); splits > 0; splits--) {
        const index = random.below(shares.length);
        shares.splice(index, 1, 2 * shares[index], 2 * shares[index]);
      }
      shares.sort((left, right) => left - right);
      return {
        question: "What is the entropy of this source, in bits a letter? Give a fraction, or two decimals.",
        given: [["probabilities", shares.map((share) => `1/${share}`).join(" ")]],
        ...near(entropy(shares.map((share) => 1 / share))),
        working: `Weigh each letter's information by its probability: ${shares.map((share) => `${Math.log2(share)}/${share}`).join(" + ")}.`,
      };
    },
  },
  {
    title: "Pay for a wrong belief",
    lesson: "divergence",
    pose(random) {
      const [truth, belief] = [between(random, 1, 4) / 10, between(random, 5, 9) / 10];
      const excess = kullbackLeiblerDivergence([truth, 1 - truth], [belief, 1 - belief]);
      return {
        question:
          "A coder is wrong about a coin. How many bits a toss does it spend above the entropy? Give two decimals.",
        given: [
          ["true probability of heads", String(truth)],
          ["believed", String(belief)],
        ],
        ...near(excess),
        working: `It spends ${figure(binaryEntropy(truth) + excess)} bits a toss, and the entropy is ${figure(binaryEntropy(truth))}.`,
      };
    },
  },
  {
    title: "Find the mutual information",
    lesson: "mutual-information",
    pose(random) {
      const counts = [
        between(random, 3, 6),
        between(random, 0, 1),
        between(random, 0, 2),
        between(random, 3, 6),
      ];
      const [a, b, c, d] = normalize(counts);
      const joint = [
        [a, b],
        [c, d],
      ];
      return {
        question:
          "The four pairs of X and Y come in these proportions. What is I(X;Y), in bits? Give two decimals.",
        given: ["x1 y1", "x1 y2", "x2 y1", "x2 y2"].map((pair, index) => [pair, String(counts[index])]),
        ...near(mutualInformation(joint)),
        working: `It is H(X) + H(Y) − H(X,Y) = ${figure(binaryEntropy(a + b))} + ${figure(binaryEntropy(a + c))} − ${figure(jointEntropy(joint))}.`,
      };
    },
  },
  {
    title: "Find the entropy rate",
    lesson: "entropy-rate",
    pose(random) {
      const [leave, back] = [between(random, 1, 4) / 10, between(random, 1, 5) / 10];
      const { entropyRate, stationary } = markovSource([
        [1 - leave, leave],
        [back, 1 - back],
      ]);
      return {
        question:
          "A Markov chain gives the letters `a` and `b`. What is its entropy rate, in bits a letter? Give two decimals.",
        given: [
          ["probability of b after a", String(leave)],
          ["of a after b", String(back)],
        ],
        ...near(entropyRate),
        working: `In the long run \`a\` has the probability ${figure(stationary[0])}, so the rate is ${figure(stationary[0])} h(${leave}) + ${figure(stationary[1])} h(${back}).`,
      };
    },
  },
  {
    title: "Count the words",
    lesson: "counting-words",
    pose(random) {
      const [pattern, length] = [
        pick(random, ["11", "00", "10", "111", "101", "110"]),
        between(random, 5, 7),
      ];
      const words = avoidingWords([pattern], "01");
      return {
        question: `How many binary words of ${length} letters do not have \`${pattern}\` in them?`,
        answer: String(words.count(length)),
        working: `Build them a letter at a time, keeping count by how they end. From length 1 up there are ${Array.from({ length }, (_, index) => words.count(index + 1)).join(", ")}.`,
      };
    },
  },
  {
    title: "Cut into phrases",
    lesson: "phrase-complexity",
    pose(random) {
      const word = randomWord(random, "ab", between(random, 10, 14));
      const counts = [...word].map((_, index) =>
        suffixComplexity(new TextEncoder().encode(word.slice(0, index + 1))),
      );
      return {
        question: "What is the suffix complexity of this word?",
        given: [["word", word]],
        answer: String(counts.at(-1)),
        working: `Its phrases are \`${[...word].map((letter, index) => (counts[index] > counts[index - 1] ? ` ${letter}` : letter)).join("")}\`.`,
      };
    },
  },
] satisfies Exercise[];
