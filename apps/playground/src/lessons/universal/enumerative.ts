import { formatCount } from "@bitloom/core";
import { countWords, rankWord } from "@bitloom/universal";
import { defineLesson } from "../../course/lesson.js";
import type { IntervalBar } from "../../steps/drawings/nested-intervals.js";
import { traceOf } from "../stages.js";
import { countLetters, readText, textField, textTape } from "../texts.js";
import { count, quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

/** With no more letters than this, the count of words is exact as a number. */
const MAX_LETTERS = 18;

export default defineLesson({
  intro: [
    "Without memory in the source, all words with the same counts of letters are equally likely, whatever the probabilities are. So send the counts, and then the word's number in the dictionary of those words. This is Fitingof's code.",
    "The dictionary is never written out. The words that start with each letter can be counted, by a formula, so each letter of the text narrows a range of numbers. The counts can go as one number too, or sorted and then given to letters, which is cheaper when most letters are absent.",
  ],
  fields: {
    text: textField("abracadabra"),
    composition: {
      kind: "choice",
      label: "Send the counts",
      initial: "rank",
      options: [
        ["rank", "As a number"],
        ["sorted", "Sorted"],
      ],
    },
  },
  manual: "algorithms/models.md#enumerative",
  source: "packages/universal/src/modelling/enumerative/ranking.ts",
  code: `import { countWords, rankWord } from "@bitloom/universal";

console.log(countWords([5, 2, 1, 1, 2])); // 83160n
console.log(rankWord([..."abracadabra"].map((letter) => "abcdr".indexOf(letter)))); // 21519n`,

  run(values) {
    const [text, stage] = [
      readText(values.text, "own", MAX_LETTERS),
      `enumerative:composition=${values.composition}`,
    ];
    const { symbols, letters } = text;
    const { steps: notes, bits } = traceOf(stage, text);
    const [bars, steps]: [IntervalBar[], string[]] = [[], []];
    let low = 0;
    for (const [position, symbol] of symbols.entries()) {
      const left = countLetters(text, symbols.subarray(position));
      const sizes = left.map((times, letter) =>
        times > 0 ? Number(countWords(left.with(letter, times - 1))) : 0,
      );
      const before = (letter: number): number => sizes.slice(0, letter).reduce((sum, size) => sum + size, 0);
      const total = before(letters.length);
      const parts = letters.map((name, letter) => ({
        name,
        from: before(letter) / total,
        to: before(letter + 1) / total,
      }));
      bars.push({ low: formatCount(low), high: formatCount(low + total - 1), parts, chosen: symbol });
      steps.push(
        total === 1
          ? `Only one word is left, so ${quote(letters[symbol])} tells nothing new.`
          : `Of the ${formatCount(total)} words left, ${formatCount(before(symbol))} go on with an earlier letter than ${quote(letters[symbol])}, and ${formatCount(sizes[symbol])} with it.`,
      );
      low += before(symbol);
    }
    const rankBits = notes[notes.length - 1].bits ?? 0;
    const counts = countLetters(text).map((times, letter) => `${times} ${letters[letter]}`);
    const rank = formatCount(Number(rankWord(symbols)));
    return {
      steps: [
        `The counts are ${quote(counts.join(", "))}, and to send them takes ${count(bits - rankBits, "bit")}. The words with these counts are numbered from 0 to ${bars[0].high}.`,
        ...steps,
        `The text is word number ${rank}, which is sent in ${count(rankBits, "bit")}.`,
      ],
      drawing: {
        kind: "intervals",
        data: {
          bars: [...bars, { low: rank, high: rank, parts: [{ name: text.spell(symbols), from: 0, to: 1 }] }],
          hint: "Each bar is a range of words in dictionary order, divided by their next letter.",
        },
      },
      tapes: [textTape(text)],
      ending: besideEntropy(
        stage,
        text,
        Math.round(bits),
        "For M letters it spends about (M − 1)/2 × log n bits above the entropy in all, and no universal code can promise much less.",
      ),
    };
  },
});
