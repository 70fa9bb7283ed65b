import { deinterleave, hammingCode, interleave, toBits } from "@bitloom/channel";
import { concatBytes, equalBytes } from "@bitloom/core";
import type { SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import { count, readBytes } from "./shared/words.js";

const MAX_BYTES = 5;

export default defineLesson({
  intro: [
    "Hamming's code mends one error in each word, so a burst of two can defeat it while the words around it have nothing to do. An interleaver writes codewords as rows, and sends the columns. Bits that are neighbours in the channel then belong to different words.",
    "With r rows, any burst of up to r bits puts at most one error in each. That costs no more bits, only delay: all the rows must arrive before the first is decoded.",
  ],
  fields: {
    text: { kind: "text", label: "Text", initial: "CD!" },
    order: {
      kind: "choice",
      label: "Send",
      initial: "columns",
      options: [
        ["rows", "By rows"],
        ["columns", "By columns"],
      ],
    },
    start: { kind: "slider", label: "The burst starts at bit", initial: "9", min: 1, max: 10 },
  },
  manual: "algorithms/channel.md#the-codes",
  source: "packages/channel/src/interleave/interleave.ts",
  code: `import { deinterleave, interleave } from "@bitloom/channel";

const shape = { width: 3, depth: 2 };
const sent = interleave(Uint8Array.of(1, 2, 3, 4, 5, 6), shape);
sent.fill(0, 2, 4);
console.log(deinterleave(sent, shape).join(" ")); // 1 0 3 4 0 6`,

  run(values) {
    const code = hammingCode();
    const { n, k } = code;
    const bits = toBits(readBytes(values.text, MAX_BYTES));
    const words = Array.from({ length: bits.length / k }, (_, row) =>
      code.encode(bits.subarray(k * row, k * (row + 1))),
    );
    const shape = { width: values.order === "rows" ? 1 : n, depth: words.length };
    const sent = interleave(concatBytes(words), shape);
    const times = deinterleave(
      sent.map((_, time) => time),
      shape,
    );
    /** For each word, whether it is still decoded after a burst. */
    const survive = (start: number, length: number): boolean[] => {
      const arrived = deinterleave(
        sent.map((bit, time) => bit ^ Number(time >= start && time < start + length)),
        shape,
      );
      return words.map((word, row) => {
        const result = code.decode(arrived.subarray(n * row, n * (row + 1)));
        return result.ok && equalBytes(result.codeword, word);
      });
    };
    const start = Number(values.start) - 1;
    const outcomes = Array.from({ length: words.length + 3 }, (_, length) => survive(start, length));
    const frames = outcomes.map((outcome, length) => ({
      rows: words.map((_, row): SymbolRow => {
        const own = Array.from(times.subarray(n * row, n * (row + 1)));
        const tones = own.map((time) => (time >= start && time < start + length ? "bad" : undefined));
        const note: SymbolRow["note"] = outcome[row]
          ? [tones.includes("bad") ? "✓ fixed" : "", "good"]
          : ["✗ lost", "bad"];
        return { label: `word ${row + 1}`, cells: own.map((time) => String(time + 1)), tones, note };
      }),
    }));
    let longest = 0;
    while (sent.every((_, from) => survive(from, longest + 1).every(Boolean))) longest++;
    return {
      steps: outcomes.map((outcome, length) => {
        if (length === 0)
          return `The text makes ${words.length} codewords of ${n} bits. Each bit is marked with its turn in the channel.`;
        const lost = outcome.filter((right) => !right).length;
        return `A burst flips ${count(length, "bit")} in a row. ${lost === 0 ? "No word has more than one error, so all are mended." : `With more than one error, ${count(lost, "word")} ${lost === 1 ? "is" : "are"} decoded wrongly.`}`;
      }),
      drawing: {
        kind: "symbol-rows",
        data: {
          frames,
          group: n,
          hint: "A row is a codeword, and a number is the time at which that bit is sent. Red bits are in the burst.",
        },
      },
      ending: {
        text: "By Reiger's bound, a linear code needs two check bits for each bit of the longest burst that it always corrects.",
        unit: "bits in a burst",
        bars: [
          { label: "The longest that is always corrected", value: longest },
          {
            label: `The most with ${(n - k) * words.length} check bits`,
            value: Math.floor(((n - k) * words.length) / 2),
            limit: true,
          },
        ],
      },
    };
  },
});
