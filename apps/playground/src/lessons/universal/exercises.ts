import type { Random } from "@bitloom/core";
import { Fraction } from "@bitloom/entropy-coders";
import { burrowsWheeler, inverseBurrowsWheeler, inverseMoveToFront, moveToFront } from "@bitloom/transforms";
import { countWords, encodeLz77, encodeLzw, phrasesOf, rankWord } from "@bitloom/universal";
import type { Exercise } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { between, pick, randomWord } from "../problems.js";
import { traceOf } from "../stages.js";
import { countLetters, readText, type Text } from "../texts.js";

const RULES = [
  ["laplace", "Laplace's rule", "(c + 1)/(n + M)"],
  ["kt", "Krichevsky and Trofimov's rule", "(2c + 1)/(2n + M)"],
] as const;

function randomText(random: Random, letters: string, length: number): Text & { word: string } {
  const word = randomWord(random, letters, length);
  return { ...readText(word), word };
}

export default [
  {
    title: "Number a word",
    lesson: "enumerative",
    pose(random) {
      const text = randomText(random, "ab", between(random, 6, 7));
      const { symbols, word } = text;
      const skipped = [...symbols.keys()].flatMap((position) => {
        const [a, b] = countLetters(text, symbols.subarray(position));
        return symbols[position] === 1 ? String(a > 0 ? countWords([a - 1, b]) : 0) : [];
      });
      return {
        question:
          "List all words with the same letters as this one, in dictionary order, and number them from 0. What is its number?",
        given: [["word", word]],
        answer: String(rankWord(symbols)),
        working: `At each \`b\`, count the words that have an \`a\` there and agree before it: ${skipped.join(" + ")}.`,
      };
    },
  },
  {
    title: "Predict a letter",
    lesson: "adaptive",
    pose(random) {
      const [[rule, name, formula], text] = [
        pick(random, RULES),
        randomText(random, "abc", between(random, 7, 11)),
      ];
      const [seen, next] = [text.word.slice(0, -1), text.word.slice(-1)];
      const answer = ofKind(traceOf(rule, text).steps, "symbol").at(-1)?.probability?.join("/") ?? "";
      return {
        question: `The alphabet is \`abc\`. After these letters, what probability does ${name} give to \`${next}\`? Give a fraction.`,
        given: [["letters so far", seen]],
        answer,
        working: `It is ${formula}, with c = ${seen.split(next).length - 1}, n = ${seen.length} and M = 3.`,
        check: (given) =>
          String(Fraction.parse(given.replaceAll(" ", ""))) === String(Fraction.parse(answer)),
      };
    },
  },
  {
    title: "Undo move-to-front",
    lesson: "move-to-front",
    pose(random) {
      const { symbols, spell } = randomText(random, "abcd", 8);
      const depths = moveToFront(symbols, {}, { alphabetSize: 4 });
      return {
        question: "The stack starts as `abcd`, with `a` on top, at depth 0. Which text gave these depths?",
        given: [["depths", depths.join(" ")]],
        answer: spell(inverseMoveToFront(depths, {}, { alphabetSize: 4 })),
        working: "For each depth, write the letter that lies there, and move it to the top.",
      };
    },
  },
  {
    title: "Cut as LZ77 does",
    lesson: "lz77",
    pose(random) {
      const { symbols, spell, word } = randomText(random, "ab", between(random, 11, 14));
      const answer = phrasesOf(encodeLz77, symbols)
        .map((phrase) => spell(phrase.symbols))
        .join(" ");
      return {
        question: "Cut this text into the phrases of LZ77, and write it with spaces between them.",
        given: [["text", word]],
        answer,
        working:
          "Each phrase is the longest match that starts earlier, and one more letter. The last ends with the text.",
        check: (given) =>
          given
            .toLowerCase()
            .split(/[\s,;|]+/)
            .join(" ") === answer,
      };
    },
  },
  {
    title: "Decode LZW",
    lesson: "lzw",
    pose(random) {
      const { symbols, spell, word } = randomText(random, "ab", between(random, 9, 12));
      const phrases = phrasesOf(encodeLzw, symbols, { start: "full" }, { alphabetSize: 2 });
      return {
        question:
          "The dictionary starts with `a` as entry 0 and `b` as entry 1. Which text gave these numbers?",
        given: [["numbers", phrases.map(({ index }) => index).join(" ")]],
        answer: word,
        working: `The entries from 2 on are \`${phrases.flatMap(({ entry }) => (entry ? spell(entry.symbols) : [])).join(" ")}\`.`,
      };
    },
  },
  {
    title: "Undo the Burrows-Wheeler transform",
    lesson: "burrows-wheeler",
    pose(random) {
      const { symbols, spell } = randomText(random, "abn", 7);
      const sorted = burrowsWheeler(symbols);
      return {
        question:
          "This is the last column of a text's sorted rotations, and the row of the text itself, from 0. What is the text?",
        given: [
          ["column", spell(sorted.column)],
          ["row", String(sorted.row)],
        ],
        answer: spell(inverseBurrowsWheeler(sorted)),
        working: `The first column is \`${spell(sorted.column.toSorted())}\`. Write the row's first letter, find the same occurrence of it in the last column, and go on from that row.`,
      };
    },
  },
] satisfies Exercise[];
