import { hammingBound, LinearCode } from "@bitloom/channel";
import { LimitExceededError } from "@bitloom/core";
import type { SymbolFrame, SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import { readItems } from "../input.js";
import { radixOf } from "./shared/space.js";
import { arrivedRow, decodedRow, readDamage, wordRow } from "./shared/words.js";

const [MAX_ROWS, MAX_LENGTH, MAX_SYNDROMES] = [8, 12, 32];

export default defineLesson({
  intro: [
    "In a linear code, a codeword is a sum of rows of a generator matrix, chosen by the message. Sums are taken modulo 2, or modulo another prime. A check matrix has rows whose product with every codeword is 0.",
    "Its product with the word that arrived, the syndrome, therefore depends only on the error. A table gives the lightest error for each syndrome, its coset leader, and subtracting that gives the nearest codeword. Try the ternary rows `1011 0112` too, with the message `12`.",
  ],
  fields: {
    generator: { kind: "text", label: "Rows of the generator", initial: "100110 010011 001101" },
    message: { kind: "text", label: "Message", initial: "101" },
    damage: { kind: "hidden", label: "Changed symbols", initial: "2" },
  },
  manual: "algorithms/channel.md#small-codes-and-bounds",
  source: "packages/channel/src/linear/nearest.ts",
  code: `import { LinearCode } from "@bitloom/channel";

const code = new LinearCode({ generator: ["100110", "010011", "001101"] });
console.log(code.encode("101").join("")); // 101011
console.log(code.syndrome("111011").join("")); // 011
console.log(code.cosetLeaders()[0b011].join("")); // 010000`,

  run(values) {
    const generator = readItems(values.generator, "rows", MAX_ROWS);
    const code = new LinearCode({ generator, radix: radixOf(generator) });
    const { n, k, radix, check } = code;
    if (n > MAX_LENGTH || radix ** (n - k) > MAX_SYNDROMES)
      throw new LimitExceededError(
        `this lesson draws up to ${MAX_LENGTH} columns and ${MAX_SYNDROMES} syndromes, and this code has ${n} and ${radix}^${n - k}.`,
      );
    const message = values.message.replace(/\s/g, "");
    const sent = code.encode(message);
    const damage = readDamage(values.damage, n);
    const arrived = sent.map((symbol, at) => (symbol + Number(damage.includes(at))) % radix);
    const syndrome = code.syndrome(arrived);
    const leaders = code.cosetLeaders();
    const current = Number.parseInt(syndrome.join("") || "0", radix);
    const leader = leaders[current];
    const result = code.decode(arrived, { ties: "earliest" });
    const codeword = result.ok ? result.codeword : arrived;

    const rows: SymbolRow[] = [
      wordRow("sent", sent),
      arrivedRow(arrived, sent, "symbol"),
      ...check.map(
        (row, index): SymbolRow => ({
          label: `check ${index + 1}`,
          cells: row.map(String),
          tones: row.map((entry) => (entry ? "done" : undefined)),
          note: [`→ ${syndrome[index]}`, syndrome[index] ? "bad" : "good"],
        }),
      ),
      {
        label: "leader",
        cells: Array.from(leader, String),
        tones: Array.from(leader, (entry) => (entry ? "now" : undefined)),
      },
      decodedRow(codeword, sent, arrived),
    ];
    const table = {
      label: "The lightest error for each syndrome",
      head: ["syndrome", "coset leader"],
      rows: leaders.map((error) => [code.syndrome(error).join(""), error.join("")]),
    };
    const steps = [
      `The message \`${message}\` makes the codeword \`${sent.join("")}\`. Click the symbols that arrived to change them.`,
      ...check.map(
        (_, index) =>
          `Check ${index + 1} times the word that arrived is ${syndrome[index]}, modulo ${radix}.`,
      ),
      `The syndrome is \`${syndrome.join("")}\`, and its leader is \`${leader.join("")}\`.${code.decode(arrived).ok ? "" : " Another error is just as light, so this is a guess."}`,
      `Subtracting the leader gives \`${codeword.join("")}\`, ${String(codeword) === String(sent) ? "the codeword that was sent" : "a codeword, but not the one that was sent: the true error was not the leader"}.`,
    ];
    const frames = steps.map(
      (_, step): SymbolFrame => ({
        rows: rows.slice(0, 2 + step),
        table: { ...table, current: step > check.length ? current : undefined },
      }),
    );
    const distance = code.minimumDistance();
    return {
      steps,
      drawing: {
        kind: "symbol-rows",
        data: { frames, hint: "A click adds 1 to a symbol that arrived, and a second click takes it away." },
      },
      ending: {
        text: `The distance is ${distance}, the least weight of a codeword other than 0. The errors that are corrected are exactly the ${leaders.length} leaders.`,
        unit: "codewords",
        bars: [
          { label: "This code", value: radix ** k },
          { label: "Hamming's bound", value: Number(hammingBound({ n, distance, radix })), limit: true },
        ],
      },
    };
  },
});
