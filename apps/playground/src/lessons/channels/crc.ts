import { type Crc, crc } from "@bitloom/channel";
import { BadInputError } from "@bitloom/core";
import type { SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import { arrivedRow, flipBits, readBits, readDamage, wordRow } from "./shared/words.js";

const [MAX_BITS, MAX_WIDTH] = [16, 8];

/** The longest burst that is always caught, by trying them all. A burst starts and ends with an error. */
function longestCaught(code: Crc): number {
  for (let burst = 1; ; burst += 2) {
    const error = burst.toString(2);
    if (code.decode("0".repeat(code.width) + error).ok) return error.length - 1;
  }
}

export default defineLesson({
  intro: [
    "Read bits as a polynomial with coefficients modulo 2, so that `1011` is x³ + x + 1. The sender divides the message, with zeros after it, by a generator, and puts the remainder in place of the zeros. Every codeword is then a multiple of the generator.",
    "The receiver divides again, a bit at a time, and expects no remainder. Damage goes unnoticed only if it is itself a multiple of the generator, which nothing shorter than the generator can be. Try flipping bits in the generator's own pattern. The generator `11` gives a plain parity bit.",
  ],
  fields: {
    message: { kind: "text", label: "Message bits", initial: "110101" },
    generator: { kind: "text", label: "Generator", initial: "1011" },
    damage: { kind: "hidden", label: "Flipped bits", initial: "" },
  },
  manual: "algorithms/modern-codes.md#crc",
  source: "packages/channel/src/galois/divider.ts",
  code: `import { crc } from "@bitloom/channel";

console.log(crc({ width: 3, polynomial: 0b1011 }).encode("1101").join("")); // 1101001
const bytes = new TextEncoder().encode("123456789");
console.log(crc("CRC-32").checksum(bytes).toString(16)); // cbf43926`,

  run(values) {
    const message = readBits(values.message, "the message", 1, MAX_BITS);
    const generator = readBits(values.generator, "the generator", 2, MAX_WIDTH + 1);
    if (!/^1.*1$/.test(generator)) throw new BadInputError("a generator must start and end with 1.");
    const width = generator.length - 1;
    const code = crc({ width, polynomial: Number.parseInt(generator, 2) });
    const sent = code.encode(message);
    const damage = readDamage(values.damage, sent.length);
    const arrived = flipBits(sent, damage);
    // After some bits have been divided out, the checksum of those bits has been added to the next ones.
    const rests = Array.from({ length: message.length + 1 }, (_, done) => {
      const added = code.encode(arrived.subarray(0, done));
      return arrived.map((bit, at) => (at < done ? 0 : bit ^ (added[at] ?? 0)));
    });
    const rowsAt = (done: number): SymbolRow[] => {
      const inWindow = (at: number): boolean => at >= done - 1 && at < done + width;
      const subtracts = rests[done - 1][done - 1] === 1;
      return [
        {
          label: "before",
          cells: Array.from(rests[done - 1], (bit, at) => (at < done - 1 ? "" : String(bit))),
        },
        {
          label: "subtract",
          cells: Array.from(sent, (_, at) =>
            inWindow(at) ? (subtracts ? generator[at - done + 1] : "0") : "",
          ),
          tones: Array.from(sent, (_, at) => (subtracts && inWindow(at) ? "now" : undefined)),
        },
        { label: "left", cells: Array.from(rests[done], (bit, at) => (at < done ? "" : String(bit))) },
      ];
    };
    const remainder = rests[message.length].slice(-width).join("");
    let verdict = `The remainder is \`${remainder}\`, so the word is damaged. A CRC does not say where.`;
    if (code.decode(arrived).ok)
      verdict =
        damage.length > 0
          ? "There is no remainder, although the word is damaged: the error is a multiple of the generator."
          : "There is no remainder, so the word is accepted.";
    const steps = [
      `The message is sent with its remainder \`${sent.slice(-width).join("")}\`, shown in blue. Click the bits that arrived to flip them, and step through the division.`,
      ...Array.from(
        message,
        (_, at) =>
          `Bit ${at + 1} of what is left is ${rests[at][at] ? "1, so subtract the generator there: modulo 2, that is XOR" : "0, so nothing is subtracted"}.${at === message.length - 1 ? ` ${verdict}` : ""}`,
      ),
    ];
    const top: SymbolRow[] = [
      {
        ...wordRow("sent", sent),
        tones: Array.from(sent, (_, at) => (at < message.length ? undefined : "done")),
      },
      arrivedRow(arrived, sent),
    ];
    return {
      steps,
      drawing: {
        kind: "symbol-rows",
        data: {
          frames: steps.map((_, done) => ({ rows: done === 0 ? top : [...top, ...rowsAt(done)] })),
          hint: "Click a bit that arrived to flip it, or to flip it back.",
        },
      },
      ending: {
        text: `No code with ${width} check bits catches all longer bursts: two of the patterns in ${width + 1} places must share a checksum. Of damage at random, 1 in ${2 ** width} slips through.`,
        unit: "bits in a burst",
        bars: [
          { label: "The longest that is always caught", value: longestCaught(code) },
          { label: "The most for any code", value: width, limit: true },
        ],
      },
    };
  },
});
