import { convolutionalCode } from "@bitloom/channel";
import { LimitExceededError } from "@bitloom/core";
import type { SymbolFrame } from "../../course/drawings/channels/symbol-rows.js";
import { type Drawings, defineLesson } from "../../course/lesson.js";
import { readItems } from "../input.js";
import { distanceBetween } from "./shared/space.js";
import {
  arrivedRow,
  count,
  decodedRow,
  flipBits,
  rateEnding,
  readBits,
  readDamage,
  wordRow,
} from "./shared/words.js";

const [MAX_BITS, MAX_GENERATORS, MAX_CONSTRAINT] = [12, 3, 4];

type Trellis = Drawings["trellis"];

/** For each state that a section reaches, the sums of the paths that meet in it, with a mark on the survivor. */
function contests(
  branches: Trellis["branches"],
  sections: Trellis["sections"],
  section: number,
  ending: boolean,
): SymbolFrame["workings"] {
  if (!sections[section]) return undefined;
  const { received, last } = sections[section];
  const before = sections[section - 1]?.metrics ?? [0];
  const name = (state: number): string => state.toString(2).padStart(Math.log2(last.length), "0");
  return last.flatMap((survivor, state) => {
    const sums = branches.flatMap(({ from, to, input, output }, branch) =>
      to === state && Number.isFinite(before[from]) && !(ending && input === "1")
        ? `by ${output}: ${before[from]} + ${distanceBetween(output, received)} ${branch === survivor ? "✓" : "✗"}`
        : [],
    );
    return sums.length > 0 ? [[`into ${name(state)}`, sums.join("  ")] as const] : [];
  });
}

export default defineLesson({
  intro: [
    "A convolutional encoder remembers its last few input bits, which are its state. For each new bit it sends some sums of that bit and the state, as its generators choose. A message is thus a path through a trellis of states. Zeros at its end bring the path back to state 0.",
    "The paths are too many to try. But of those that meet in a state, only the nearest so far to what arrived can be part of the best. Viterbi's algorithm keeps that survivor for each state and drops the rest, so its work grows only in step with the length.",
  ],
  fields: {
    message: { kind: "text", label: "Message bits", initial: "101100" },
    generators: { kind: "text", label: "Generators, in octal", initial: "7 5" },
    damage: { kind: "hidden", label: "Flipped bits", initial: "3 10" },
  },
  manual: "algorithms/channel.md#convolutional-codes",
  source: "packages/channel/src/convolutional/machine-viterbi.ts",
  code: `import { convolutionalCode } from "@bitloom/channel";

const code = convolutionalCode({ generators: ["7", "5"] });
const word = code.encode("101100");
for (const position of [2, 9]) word[position] ^= 1;
console.log(code.decode(word).message.join("")); // 101100
const soft = Array.from(word, (bit) => 1 - 2 * bit);
console.log(code.survivors(soft).at(-1).metrics[0]); // 2`,

  run(values) {
    const message = readBits(values.message, "the message", 1, MAX_BITS);
    const code = convolutionalCode({
      generators: readItems(values.generators, "generators", MAX_GENERATORS, 2),
    });
    if (code.constraintLength > MAX_CONSTRAINT)
      throw new LimitExceededError(
        `this lesson draws up to ${2 ** (MAX_CONSTRAINT - 1)} states, so a generator is at most 17 in octal.`,
      );
    const sent = code.encode(message);
    const damage = readDamage(values.damage, sent.length);
    const arrived = flipBits(sent, damage);
    const branches = code.branches();
    const sections = code.survivors(Array.from(arrived, (bit) => 1 - 2 * bit)).map((survivors, section) => ({
      received: arrived.slice(code.outputs * section, code.outputs * (section + 1)).join(""),
      metrics: [...survivors.metrics],
      last: [...survivors.branches],
    }));
    // With a tie the decoder may guess another path than the survivor, so the message is read from the survivor.
    let decoded = "";
    for (let section = sections.length - 1, state = 0; section >= 0; section--) {
      const { from, input } = branches[sections[section].last[state]];
      [decoded, state] = [section < message.length ? input + decoded : decoded, from];
    }
    const distance = sections[sections.length - 1].metrics[0];
    const tie = code.decode(arrived).ok ? "" : " Another path is just as near, so this is a guess.";
    const steps = [
      `The message is sent as ${sent.length} bits, and arrives with ${count(damage.length, "error")}. The decoder starts in state 0.`,
      ...sections.map(({ received, metrics }, section) => {
        let choice = "Each branch adds its distance from that.";
        if (section >= code.constraintLength - 1)
          choice = "Two paths meet in each state, and the nearer survives.";
        if (section >= message.length) choice = "The message has ended, so only the input 0 is possible.";
        return `\`${received}\` arrives. ${choice} The best path so far is at distance ${Math.min(...metrics)}.`;
      }),
      `One survivor is left, at distance ${distance}. Its inputs spell \`${decoded}\`, which is ${decoded === message ? "the message" : "not the message"}.${tie}`,
    ];
    const top = [wordRow("sent", sent), arrivedRow(arrived, sent)];
    const words = steps.map((_, step) => ({
      rows: step > sections.length ? [...top, decodedRow(code.encode(decoded), sent, arrived)] : top,
      workings: contests(branches, sections, step - 1, step > message.length),
    }));
    return {
      steps,
      drawing: { kind: "trellis", data: { branches, sections, dataSections: message.length, words } },
      ending: rateEnding(
        message.length,
        sent.length,
        damage.length,
        `Any two paths differ in at least ${code.freeDistance} bits, the free distance. So any ${count(Math.floor((code.freeDistance - 1) / 2), "error")} can be corrected, and more if they are far apart.`,
      ),
    };
  },
});
