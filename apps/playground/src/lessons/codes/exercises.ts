import { codeFromLengths, isPrefixFree, kraftSum } from "@bitloom/entropy-coders";
import type { Exercise } from "../../course/lesson.js";

export default [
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
          const words = answer.split(/[\s,;]+/);
          if (words.some((word) => /[^01]/.test(word))) return "Write the words in 0 and 1.";
          if (String(words.map((word) => word.length).sort()) !== String(lengths))
            return "The lengths differ.";
          return isPrefixFree(words) || "One word is a prefix of another.";
        },
      };
    },
  },
] satisfies Exercise[];
