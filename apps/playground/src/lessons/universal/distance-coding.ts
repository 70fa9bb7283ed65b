import { defineLesson } from "../../course/lesson.js";
import type { Cell, Strip } from "../../steps/drawings/letter-strip.js";
import { ofKind } from "../../steps/scene.js";
import { bitsOf, traceOf } from "../stages.js";
import { readText, textField } from "../texts.js";
import { quote } from "../wording.js";
import { besideEntropy } from "./shared/long-run.js";

const COMPRESSOR = "bwt-distance";

export default defineLesson({
  intro: [
    "Binder's distance coding is interval coding turned forwards. The alphabet stands before the text, and each letter says how far off its next occurrence is, or 0 if there is none.",
    "Two things come free. Places that another letter has claimed are not counted, so the numbers are smaller. And if the very next place is unclaimed, it can only repeat the present letter, so a run costs nothing. That makes it a rival to move-to-front after the Burrows-Wheeler transform.",
  ],
  fields: { text: textField("cabbbabbac") },
  manual: "algorithms/transforms.md#distance",
  source: "packages/transforms/src/distance/transform.ts",
  code: `import { distanceCode } from "@bitloom/transforms";

const letters = Uint8Array.from("cabbbabbac", (letter) => "abc".indexOf(letter));
console.log(distanceCode(letters, { alphabetSize: 3 }).distances.join(" ")); // 2 2 7 3 1 2 0 0`,

  run(values) {
    const text = readText(values.text);
    const { letters } = text;
    const all = [...letters.keys(), ...text.symbols];
    const calls = ofKind(traceOf("distance", text).steps, "rank").map(
      ({ symbol, rank, position, length = 1 }) => {
        const from = position === undefined ? symbol : letters.length + position + length - 1;
        return {
          letter: quote(letters[symbol]),
          rank,
          from,
          to: all.indexOf(symbol, from + 1),
          run: all[from - 1] === symbol,
        };
      },
    );
    const strips = Array.from({ length: calls.length + 2 }, (_, step): Strip => {
      const call = step > 0 ? calls.at(step - 1) : undefined;
      const reached = step > calls.length ? all.length : Math.max(letters.length - 1, call?.from ?? 0);
      const cells = all.map((symbol, index): Cell => {
        const known = index <= reached || calls.slice(0, step).some(({ to }) => to === index);
        const role =
          index === call?.from ? "present" : index === call?.to ? "source" : known ? "past" : "ahead";
        return { text: known ? letters[symbol] : "", role, cut: index === letters.length };
      });
      return { cells, arc: call && call.rank > 0 ? { from: call.from, to: call.to } : undefined };
    });
    return {
      steps: [
        "The decoder knows the alphabet, and the length of the text.",
        ...calls.map(({ letter, rank, run }) => {
          const filled = run ? `The unclaimed places just ahead can only be more of ${letter}. ` : "";
          return rank > 0
            ? `${filled}The next ${letter} is in unclaimed place number ${rank}, counting from here: send ${rank}.`
            : `${filled}${letter} does not come again: send 0.`;
        }),
        "Only one letter is left, so it fills any places that remain.",
      ],
      drawing: {
        kind: "strips",
        data: {
          strips,
          hint: "The text starts after the line. Only the letters that the decoder knows are shown.",
        },
      },
      tapes: [
        {
          label: "The numbers sent",
          pieces: calls.map(({ rank }, index) => ({ text: String(rank), step: index + 1 })),
        },
      ],
      ending: besideEntropy(
        COMPRESSOR,
        text,
        bitsOf(COMPRESSOR, text),
        "These figures are for the whole compressor: the Burrows-Wheeler transform, the distances, and Elias's gamma code.",
      ),
    };
  },
});
