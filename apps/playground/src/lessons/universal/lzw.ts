import { LzwExpander, type LzwLayout } from "@bitloom/universal";
import { DIRECTION, defineLesson, type Run } from "../../course/lesson.js";
import type { Strip } from "../../steps/drawings/letter-strip.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { PROVERB, readText, type Text, textField } from "../texts.js";
import { quote } from "../wording.js";
import { stepPhrases } from "./shared/phrases.js";

/** More entries than a lesson's text can make, and more letters than one can have. */
const ROOM = 512;

type Entries = NonNullable<Strip["entries"]>;

/** Runs the decoder on some codes, and gives the phrase of each. A new letter's code is its complement. */
function expand(layout: LzwLayout, codes: readonly number[]): Uint8Array[] {
  const [expander, output] = [new LzwExpander(layout), new Uint8Array(ROOM)];
  return codes.map((code) => output.slice(0, expander.expand(Int32Array.of(code), output).written));
}

function decoding(
  text: Text,
  layout: LzwLayout,
  codes: readonly number[],
  starters: Entries,
): Omit<Run, "ending"> {
  const phrases = expand(layout, codes);
  const first = layout.letters + layout.reserved;
  // Each code starts an entry, and the next code completes it. The decoder is asked what it then holds.
  const made = codes
    .slice(0, -1)
    .map((_, index) => text.spell(expand(layout, [...codes, first + index])[codes.length]));
  const entryAt = (index: number, step: number): string =>
    index < step - 1 ? made[index] : text.spell(phrases[index]) + (codes[index] < 0 ? "" : "?");

  const strips = Array.from({ length: codes.length + 1 }, (_, step): Strip => {
    const entries = [
      ...starters,
      ...codes.slice(0, step).map((_, index) => ({ index: first + index, text: entryAt(index, step) })),
    ];
    return {
      cells: phrases.flatMap((phrase, index) =>
        Array.from(phrase, (symbol, offset) => ({
          text: index < step ? text.letters[symbol] : "",
          role: index < step - 1 ? "past" : index < step ? "present" : "ahead",
          cut: index < step && offset === 0,
        })),
      ),
      entries: entries.map((entry) => ({
        ...entry,
        role:
          step > 0 && entry.index === first + step - 1
            ? "added"
            : entry.index === Math.max(0, codes[step - 1])
              ? "used"
              : undefined,
      })),
    };
  });
  const steps = codes.map((code, index) => {
    const [phrase, waiting] = [quote(text.spell(phrases[index])), index > 0 && codes[index - 1] >= 0];
    if (waiting && code === first + index - 1)
      return `Entry ${code} is the one that is not finished. But its missing letter is the first of this very phrase, which is its own first letter. So it is ${phrase}.`;
    const read = code < 0 ? `The escape brings the new letter ${phrase}.` : `Entry ${code} is ${phrase}.`;
    const finished = waiting
      ? ` Its first letter finishes entry ${first + index - 1}, ${quote(made[index - 1])}.`
      : "";
    return `${read}${finished} Entry ${first + index} ${code < 0 ? "is that letter" : "starts with it, and waits for a letter"}.`;
  });
  return {
    steps: [
      "The decoder starts with the same dictionary as the encoder did, and gets only the numbers.",
      ...steps,
    ],
    drawing: {
      kind: "strips",
      data: {
        strips,
        hint: "Amber is the entry that was read, and blue the one that it starts. A question mark stands for a letter that is not known yet.",
      },
    },
    tapes: [
      {
        label: "The numbers received",
        ahead: true,
        pieces: codes.map((code, index) => ({
          text: code < 0 ? `0 ${text.letters[~code]}` : String(code),
          step: index + 1,
        })),
      },
    ],
  };
}

export default defineLesson({
  intro: [
    "Welch removed the letter from LZ78's pairs. The dictionary starts with every letter, so something always matches, and only the number of the longest match is sent. That match and the letter after it become a new entry.",
    "The decoder learns that letter only with the next phrase, so it is always one step behind. If the very next number is that of the unfinished entry, it can still work it out. For a large alphabet, the dictionary can start with only an escape, which brings in each letter when it first comes.",
  ],
  fields: {
    text: textField("abababaabbabab"),
    start: {
      kind: "choice",
      label: "Start with",
      initial: "full",
      options: [
        ["full", "Its letters"],
        ["escape", "An escape"],
      ],
    },
    direction: DIRECTION,
  },
  manual: "formats/lempel-ziv.md#lzw",
  source: "packages/universal/src/lempel-ziv/dictionary/lzw.ts",
  code: `import { decodeLzw, encodeLzw, phrasesOf } from "@bitloom/universal";

const text = new TextEncoder().encode("${PROVERB}");
console.log(phrasesOf(encodeLzw, text).reduce((sum, { bits }) => sum + bits, 0)); // 291
console.log(decodeLzw(encodeLzw(text)).length); // 50`,

  run(values) {
    const full = values.start === "full";
    const [text, stage] = [readText(values.text, full ? "own" : "bytes"), `lzw:start=${values.start}`];
    const entries = (full ? text.letters : ["escape"]).map((letter, index) => ({ index, text: letter }));
    const encoding = stepPhrases(text, {
      stage,
      entries,
      opening: full
        ? "The dictionary starts with the letters of the alphabet."
        : "The dictionary starts with only the escape. In this form, a new phrase must wait a step before it is used.",
      remark: "This is the method of the GIF format, and of the Unix command `compress`.",
      tell({ copy, spelt, index, entry }) {
        const sent = copy
          ? `The longest match is ${copy}: send its number, ${index}.`
          : `No entry can be used: send the escape, and the letter ${spelt}.`;
        return entry ? `${sent} ${quote(text.spell(entry.symbols))} becomes entry ${entry.index}.` : sent;
      },
    });
    if (values.direction === "encode") return encoding;
    const codes = ofKind(traceOf(stage, text).steps, "phrase").map(({ index = 0, literals, symbols }) =>
      literals ? ~symbols[0] : index,
    );
    const layout = { letters: full ? text.letters.length : 0, reserved: full ? 0 : 1, capacity: ROOM };
    return { ...decoding(text, layout, codes, entries), ending: encoding.ending };
  },
});
