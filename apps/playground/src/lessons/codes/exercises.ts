import { formatCodeword, golomb, levenshtein, monotone, parseCodewords } from "@bitloom/bitio";
import { BadInputError } from "@bitloom/core";
import {
  codeFromLengths,
  codeFromWords,
  exactArithmeticCode,
  findAmbiguity,
  huffmanCode,
  isPrefixFree,
  isSuffixFree,
  kraftSum,
} from "@bitloom/entropy-coders";
import type { Exercise } from "../../course/lesson.js";
import { between, pick, randomWord } from "../problems.js";
import { figure } from "../wording.js";

const LETTERS = "abcde";

/** The binary words of an answer. It throws what is wrong with any other. */
function wordsIn(answer: string): string[] {
  const words = answer.split(/[\s,;]+/).filter(Boolean);
  if (words.some((word) => /[^01]/.test(word))) throw new BadInputError("write the words in 0 and 1.");
  return words;
}

export default [
  {
    title: "Is it uniquely decodable?",
    lesson: "unique-decoding",
    pose(random) {
      // Neither Kraft's sum nor a glance at the prefixes settles it, and each answer is as likely.
      const wanted = random.below(2) === 0;
      for (;;) {
        const lengths = [between(random, 1, 2), between(random, 2, 3), 3, between(random, 3, 4)];
        const words = lengths.map((length) =>
          random
            .below(2 ** length)
            .toString(2)
            .padStart(length, "0"),
        );
        if (new Set(words).size < words.length || isPrefixFree(words) || Number(kraftSum(lengths)) > 1)
          continue;
        const ambiguity = findAmbiguity(words);
        if (wanted !== !ambiguity) continue;
        const readings = ambiguity?.parses.map((parse) => parse.map((index) => words[index]).join(" "));
        const reason = isSuffixFree(words)
          ? "No word ends another, so it can be read from the right."
          : "No dangling suffix is ever a word.";
        return {
          question: "Can every string of these words be read in only one way?",
          given: [["words", words.join(" ")]],
          choices: ["Yes", "No"],
          answer: ambiguity ? "No" : "Yes",
          working: readings ? `\`${readings[0]}\` and \`${readings[1]}\` are the same string.` : reason,
        };
      }
    },
  },
  {
    title: "Build a code",
    lesson: "kraft",
    pose(random) {
      const lengths: number[] = [];
      for (let tries = 0; tries < 6; tries++) {
        const length = 2 + random.below(3);
        if (Number(kraftSum([...lengths, length])) <= 1) lengths.push(length);
      }
      lengths.sort();
      return {
        question: "Write a binary prefix code whose words have these lengths, with spaces between the words.",
        given: [["lengths", lengths.join(" ")]],
        answer: codeFromLengths(lengths).join(" "),
        working: `Kraft's sum is ${kraftSum(lengths)}. Take the shortest words first, each the first that no earlier word begins.`,
        check(answer) {
          const words = wordsIn(answer);
          if (String(words.map((word) => word.length).sort()) !== String(lengths))
            return "The lengths differ.";
          return isPrefixFree(words) || "One word is a prefix of another.";
        },
      };
    },
  },
  {
    title: "Find a best code",
    lesson: "huffman",
    pose(random) {
      const counts = Array.from(LETTERS, () => between(random, 1, 12));
      const best = huffmanCode(counts).words;
      const cost = (words: readonly string[]): number =>
        words.reduce((sum, word, index) => sum + word.length * counts[index], 0);
      return {
        question:
          "Five letters have these counts. Write the words of a best binary prefix code, in the same order.",
        given: [["counts", counts.join(" ")]],
        answer: best.join(" "),
        working: `Merge the two lightest until one tree is left. Every best code spends ${cost(best)} bits in all.`,
        check(answer) {
          const words = wordsIn(answer);
          if (words.length !== counts.length) return `There must be ${counts.length} words.`;
          if (!isPrefixFree(words)) return "One word is a prefix of another.";
          return (
            cost(words) === cost(best) ||
            `That is a prefix code, but it spends ${cost(words)} bits, and fewer will do.`
          );
        },
      };
    },
  },
  {
    title: "Decode this word",
    lesson: "huffman",
    pose(random) {
      const { words } = huffmanCode(
        Array.from(LETTERS, () => between(random, 1, 12)),
        { canonical: false },
      );
      const code = codeFromWords(Object.fromEntries(words.map((word, index) => [LETTERS[index], word])));
      const message = randomWord(random, LETTERS, 7);
      const bits = code.encode(message);
      return {
        question: "Which letters do these bits spell?",
        given: [...words.map((word, index) => [LETTERS[index], word] as const), ["bits", bits]],
        answer: code.decode(bits).join(""),
        working: `From the left, the words are \`${[...message].map((letter) => code.encode(letter)).join(" ")}\`.`,
      };
    },
  },
  {
    title: "Decode a number",
    lesson: "arithmetic",
    pose(random) {
      const [a, b, c] = pick(random, [
        [0.5, 0.3, 0.2],
        [0.2, 0.5, 0.3],
        [0.4, 0.4, 0.2],
        [0.1, 0.6, 0.3],
      ]);
      const message = Array.from({ length: 3 }, () => pick(random, ["a", "b", "c"])).join("");
      const starts = [1, 2, 3].map((length) => exactArithmeticCode(message.slice(0, length), { a, b, c }));
      const intervals = starts.map(
        ({ low, width }) => `[${figure(Number(low))}, ${figure(Number(low) + Number(width))})`,
      );
      return {
        question:
          "An arithmetic coder divides its interval among `a`, `b` and `c`, in that order. Which three letters does this codeword stand for?",
        given: [
          ["probabilities", `${a} ${b} ${c}`],
          ["codeword", starts[2].word],
        ],
        answer: message,
        working: `The word is the number ${Number.parseInt(starts[2].word, 2) / 2 ** starts[2].word.length}, which lies in ${intervals.join(", then in ")}.`,
      };
    },
  },
  {
    title: "Read the integers",
    lesson: "monotone-codes",
    pose(random) {
      const words = Array.from({ length: 3 }, () => formatCodeword(monotone, between(random, 1, 20)));
      const numbers = parseCodewords(monotone, words.join("")).join(" ");
      return {
        question:
          "These are three numbers in the monotone code: the length in unary, and then the tail. Write them with spaces between.",
        given: [["bits", words.join("")]],
        answer: numbers,
        working: `The words are \`${words.join(" ")}\`. Put a 1 before each tail.`,
        check: (answer) => answer.split(/[\s,;]+/).join(" ") === numbers,
      };
    },
  },
  {
    title: "Write a Golomb word",
    lesson: "golomb",
    pose(random) {
      const [m, value] = [between(random, 3, 8), between(random, 8, 30)];
      return {
        question: `What is the word of ${value} in Golomb's code with m = ${m}?`,
        answer: formatCodeword(golomb(m), value),
        working: `The quotient is ${Math.floor(value / m)} and the remainder ${value % m}. The remainders from 0 have the words \`${Array.from({ length: m }, (_, rest) => formatCodeword(golomb(m), rest).slice(1)).join(" ")}\`.`,
      };
    },
  },
  {
    title: "Write a Levenshtein word",
    lesson: "levenshtein",
    pose(random) {
      const value = between(random, 8, 100);
      const bits = value.toString(2);
      return {
        question: `What is the word of ${value} in Levenshtein's binary code W′?`,
        answer: formatCodeword(levenshtein(), value),
        working: `${value} is \`${bits}\`. Take the word of ${bits.length - 1}, \`${formatCodeword(levenshtein(), bits.length - 1)}\`, and put a 1 before it and \`${bits.slice(1)}\` after it.`,
      };
    },
  },
] satisfies Exercise[];
