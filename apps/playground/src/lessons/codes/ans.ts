import { formatCount } from "@bitloom/core";
import { huffmanCode } from "@bitloom/entropy-coders";
import { empiricalEntropy } from "@bitloom/measures";
import { DIRECTION, defineLesson } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { countLetters, readText, type Text, textField } from "../texts.js";
import { quote } from "../wording.js";

const MAX_LETTERS = 24;
/** The bits that leave the state at a time. */
const WORD = 16;

/** One letter going on to the stack. `kept` is what stayed of the state before it, once any bits had left. */
interface Push {
  readonly name: string;
  readonly start: number;
  readonly size: number;
  readonly before: number;
  readonly kept: number;
  readonly after: number;
  readonly stored: number;
}

function pushesOf(text: Text): {
  owners: Pick<Push, "name" | "start" | "size">[];
  total: number;
  pushes: Push[];
} {
  const { steps } = traceOf("rans", text);
  const coded = ofKind(steps, "symbol");
  let [total, stored] = [0, 0];
  const owners = text.letters.map((name, letter) => {
    const [size] = coded.find(({ symbol }) => symbol === letter)?.probability ?? [0];
    total += size;
    return { name, start: total - size, size };
  });
  const pushes = ofKind(steps, "row").map(({ position = 0, cells }) => {
    const owner = owners[text.symbols[position]];
    const [before, after] = [Number(cells["state before"]), Number(cells["state after"])];
    const kept = Math.floor(after / total) * owner.size + (after % total) - owner.start;
    if (kept !== before) stored += WORD;
    return { ...owner, before, kept, after, stored };
  });
  return { owners, total, pushes };
}

function tellPush({ name, start, size, before, kept, after }: Push, total: number): string {
  const [quotient, remainder] = [formatCount(Math.floor(kept / size)), kept % size];
  const room = kept === before ? "" : `To make room, ${WORD} bits leave the state. `;
  return `${room}${quote(name)} has ${size} slots from ${start}. The state ${formatCount(kept)} is ${quotient} × ${size} + ${remainder}, and becomes ${quotient} × ${total} + ${start} + ${remainder} = ${formatCount(after)}.`;
}

function tellPop({ name, start, size, before, kept, after }: Push, total: number): string {
  const quotient = formatCount(Math.floor(after / total));
  const refill = kept === before ? "" : ` That is too small, so ${WORD} bits come back in.`;
  return `The state is ${quotient} × ${total} + ${after % total}, and that slot belongs to ${quote(name)}. It becomes ${quotient} × ${size} + ${(after % total) - start} = ${formatCount(kept)}.${refill}`;
}

export default defineLesson({
  intro: [
    "To add a decimal digit to a number, multiply by 10 and add the digit: the number grows by log 10 bits. ANS does that with digits of unequal weight. Its state is one integer, and a letter of probability p multiplies it by about 1/p.",
    "The letters share some slots in proportion to their counts. The state's remainder names a slot, and so the last letter that went in. That makes it a stack: the text is coded backwards, to come out forwards. To keep the state within 32 bits, its low 16 are moved out from time to time.",
  ],
  fields: { text: textField("abracadabra"), direction: DIRECTION },
  manual: "algorithms/coding.md#which-coder-to-choose",
  source: "packages/entropy-coders/src/ans/coder.ts",
  code: `import { decodeRans, encodeRans } from "@bitloom/entropy-coders";

const encoded = encodeRans(new TextEncoder().encode("abracadabra"));
console.log(new TextDecoder().decode(decodeRans(encoded))); // abracadabra`,

  run(values) {
    const text = readText(values.text, "own", MAX_LETTERS);
    const { owners, total, pushes } = pushesOf(text);
    const { length } = pushes;
    const [first, last] = [pushes[0], pushes[length - 1]];
    const states = [
      { state: first.before, stored: 0 },
      ...pushes.map(({ after, stored }) => ({ state: after, stored })),
    ];
    const marks = pushes.map(({ name, after }) => ({ name, slot: after % total }));
    const encoding = values.direction === "encode";
    const frames = (encoding ? states : states.toReversed()).map((state, step) => ({
      ...state,
      ...marks[encoding ? step - 1 : length - step],
    }));
    const pieces = Array.from(text.symbols, (symbol, index) => ({
      text: text.letters[symbol],
      step: encoding ? length - index : index + 1,
    }));
    return {
      steps: encoding
        ? [
            `The counts are scaled to ${total} slots, and the state starts at ${formatCount(first.before)}. The last letter goes in first.`,
            ...pushes.map((push) => tellPush(push, total)),
          ]
        : [
            `The decoder starts where the encoder ended, with the state ${formatCount(last.after)}.`,
            ...pushes.toReversed().map((push) => tellPop(push, total)),
          ],
      drawing: { kind: "ans", data: { owners, frames } },
      tapes: [{ label: encoding ? "The text, from the right" : "The text so far", pieces, ahead: encoding }],
      ending: {
        text: "Like arithmetic coding, ANS spends fractions of a bit. It loses a little by rounding the counts to slots. The counts and the first state must be sent too, and are left out here.",
        unit: "bits a letter",
        bars: [
          { label: "Huffman's code", value: huffmanCode(countLetters(text)).averageLength },
          {
            label: "The growth of the stack",
            value: (last.stored + Math.log2(last.after / first.before)) / length,
          },
          { label: "The entropy of the counts", value: empiricalEntropy(text.symbols), limit: true },
        ],
      },
    };
  },
});
