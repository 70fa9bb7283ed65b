import { ReedSolomon } from "@bitloom/channel";
import { createRandom, equalBytes } from "@bitloom/core";
import type { SymbolFrame, SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import { arrivedRow, count, decodedRow, listPlaces, readBytes, readDamage, toText } from "./shared/words.js";

const MAX_BYTES = 24;

const hex = (byte: number): string => byte.toString(16).padStart(2, "0");
const inHex = (row: SymbolRow): SymbolRow => ({ ...row, cells: row.cells.map((cell) => hex(Number(cell))) });

function spell(polynomial: readonly number[]): string {
  const power = (degree: number): string =>
    String(degree).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);
  return polynomial
    .flatMap((term, degree) =>
      term === 0 ? [] : degree === 0 ? "1" : `${hex(term)}·z${degree > 1 ? power(degree) : ""}`,
    )
    .join(" + ");
}

export default defineLesson({
  intro: [
    "Bytes can be added, multiplied and divided, as the field of 256 elements. Read a word as a polynomial over that field. The parity bytes are chosen to make it 0 at as many fixed points as there are parity bytes. What arrives has other values there, the syndromes, which depend only on the damage.",
    "From the syndromes, Berlekamp and Massey's algorithm builds a locator: a polynomial with a root for each damaged place. A wrong byte costs two parity bytes, one for where and one for what, however many of its bits are wrong. A byte that is known to be lost costs one.",
  ],
  fields: {
    text: { kind: "text", label: "Text", initial: "Voyager" },
    parity: { kind: "slider", label: "Parity bytes", initial: "6", min: 2, max: 12 },
    fate: {
      kind: "choice",
      label: "Damaged bytes are",
      initial: "errors",
      options: [
        ["errors", "Wrong"],
        ["erasures", "Known lost"],
      ],
    },
    damage: { kind: "hidden", label: "Damaged bytes", initial: "2 5" },
  },
  manual: "algorithms/channel.md#reed-solomon",
  source: "packages/channel/src/reed-solomon/symbols.ts",
  code: `import { ReedSolomon } from "@bitloom/channel";

const code = new ReedSolomon({ parity: 6 });
const word = code.encode(new TextEncoder().encode("Voyager"));
word[1] = word[4] = 0;
console.log(code.steps(word).locators.at(-1).length - 1); // 2
const { message, positions } = code.decode(word);
console.log(new TextDecoder().decode(message), positions.join(" ")); // Voyager 1 4`,

  run(values) {
    const message = readBytes(values.text, MAX_BYTES);
    const parity = Number(values.parity);
    const code = new ReedSolomon({ parity });
    const sent = code.encode(message);
    const damage = readDamage(values.damage, sent.length);
    const arrived = sent.map((byte, at) =>
      damage.includes(at) ? byte ^ (1 + createRandom(at).below(255)) : byte,
    );
    const erasures = values.fate === "erasures" ? damage : [];
    const { syndromes, locators } = code.steps(arrived, { erasures });
    const result = code.decode(arrived, { erasures });

    const letters = Array.from(sent, (byte, at) => (at >= message.length ? "" : toText(Uint8Array.of(byte))));
    const rows: SymbolRow[] = [
      { label: "text", heading: true, cells: letters },
      {
        label: "sent",
        cells: Array.from(sent, hex),
        tones: Array.from(sent, (_, at) => (at < message.length ? undefined : "done")),
      },
      inHex(arrivedRow(arrived, sent, "byte")),
    ];
    const workings = new Map([["reads", toText(arrived.subarray(0, message.length))]]);
    const [steps, frames]: [string[], SymbolFrame[]] = [[], []];
    const say = (sentence: string): void => {
      steps.push(sentence);
      frames.push({ rows: [...rows], workings: [...workings] });
    };

    say(
      `The text is sent with ${parity} parity bytes, shown in blue, and ${count(damage.length, "byte")} arrive${damage.length === 1 ? "s" : ""} damaged. Click the bytes that arrived to change which.`,
    );
    workings.set("syndromes", syndromes.map(hex).join(" "));
    say(
      syndromes.some(Boolean)
        ? `The word's values at the ${parity} points are not all 0, so it is damaged.`
        : "All the syndromes are 0, so the word is a codeword.",
    );
    for (const [index, locator] of locators.entries()) {
      workings.set("locator", spell(locator));
      if (index === 0) {
        say(
          erasures.length > 0
            ? "The locator starts with a root for each byte that is known to be lost."
            : "The locator starts as 1, which has no roots: no errors.",
        );
        continue;
      }
      const name = `syndrome ${erasures.length + index}`;
      const length = locator.length - 1;
      say(
        String(locator) === String(locators[index - 1])
          ? `The locator already predicts ${name} from those before it, so it stays.`
          : `The locator does not predict ${name} from those before it, so it is changed. It now stands for ${count(length, "damaged byte")}.`,
      );
    }
    if (!result.ok)
      say(
        erasures.length > parity
          ? `${erasures.length} lost bytes are more than ${parity} equations can give back. The decoder reports a failure.`
          : "The locator is too long to trust, or has too few roots among the places of the word. The damage is beyond repair, and the decoder says so.",
      );
    else if (result.corrected > 0) {
      const errorRow = (cell: (at: number) => string): SymbolRow => ({
        label: "error",
        cells: Array.from(sent, (_, at) => (result.positions.includes(at) ? cell(at) : "")),
        tones: Array.from(sent, (_, at) => (result.positions.includes(at) ? "now" : undefined)),
      });
      rows.push(errorRow(() => "?"));
      say(
        `Every place is tried in the locator, which is Chien's search. Its roots name ${listPlaces("byte", result.positions)}.`,
      );
      rows.splice(
        -1,
        1,
        errorRow((at) => hex(arrived[at] ^ result.codeword[at])),
      );
      say("With the places known, Forney's formula gives what was added at each.");
      rows.push(inHex(decodedRow(result.codeword, sent, arrived)));
      workings.set("reads", toText(result.message));
      say(
        equalBytes(result.message, message)
          ? "Taking that away, by XOR, restores every byte."
          : "Taking that away gives a codeword, but the wrong one. The damage was past the limit, and landed near another codeword.",
      );
    }
    return {
      steps,
      drawing: {
        kind: "symbol-rows",
        data: {
          frames,
          hint: "Bytes are in hexadecimal. Click one that arrived to damage or restore it, or reach it with Tab and press Space.",
        },
      },
      ending: {
        text: `The distance of this code is ${parity + 1}. By Singleton's bound, no code with ${parity} parity bytes has more.`,
        unit: "parity bytes",
        bars: [
          {
            label: erasures.length > 0 ? "Needed: one for each lost byte" : "Needed: two for each wrong byte",
            value: 2 * damage.length - erasures.length,
          },
          { label: "There are", value: parity, limit: true },
        ],
      },
    };
  },
});
