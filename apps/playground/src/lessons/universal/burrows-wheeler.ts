import type { RotationEvent } from "@bitloom/core";
import { empiricalEntropy } from "@bitloom/measures";
import { inverseBurrowsWheeler } from "@bitloom/transforms";
import { DIRECTION, defineLesson, type Run } from "../../course/lesson.js";
import { ofKind } from "../../steps/scene.js";
import { traceOf } from "../stages.js";
import { readText, type Text, textField } from "../texts.js";
import { figure, quote } from "../wording.js";

const MAX_LETTERS = 50;

type Story = Omit<Run, "ending">;

function encoding({ symbols, letters, spell }: Text, rows: readonly RotationEvent[], left: boolean): Story {
  const opening = rows
    .toSorted((one, other) => (one.position ?? 0) - (other.position ?? 0))
    .map((event, row) => ({ ...event, row }));
  const taken = rows.map(({ row, symbol, position = 0 }) => {
    const rotation = [...symbols.subarray(position), ...symbols.subarray(0, position)];
    const context = quote(spell(left ? rotation.slice(1).slice(-3) : rotation.slice(0, -1).slice(0, 3)));
    return `Row ${row} gives its ${left ? "first" : "last"} letter, ${quote(letters[symbol])}. Going round the text, that letter stands ${left ? "after" : "before"} ${context}.`;
  });
  return {
    steps: [
      "Write down every rotation of the text, each starting one letter later than the one before.",
      left
        ? "Sort the rotations as they read backwards, from their last letters."
        : "Sort the rotations, as in a dictionary.",
      ...taken,
      `Send the column, ${quote(spell(rows.map(({ symbol }) => symbol)))}, and the row of the text itself, ${rows.findIndex(({ original }) => original)}.`,
    ],
    drawing: {
      kind: "trace",
      data: {
        as: "rotations",
        input: [...symbols],
        steps: rows,
        opening,
        letters,
        stops: [-1, -1, ...rows.keys(), rows.length - 1],
      },
    },
  };
}

function decoding({ letters }: Text, rows: readonly RotationEvent[], left: boolean): Story {
  const { length } = rows;
  const column = Uint8Array.from(rows, ({ symbol }) => symbol);
  const start = rows.findIndex(({ original }) => original);
  const text = inverseBurrowsWheeler({ column, row: start }, { context: left ? "left" : "right" });
  // In a text that repeats itself exactly, the way goes round one period again and again.
  const period =
    1 +
    text.findIndex((_, shift) =>
      text.every((symbol, index) => symbol === text[(index + shift + 1) % length]),
    );
  const walk = Array.from({ length: length + 1 }, (_, step) => {
    const position = left ? (length - (step % period)) % length : step % period;
    return rows.findIndex((event) => event.position === position);
  });
  const read = Array.from(left ? text.toReversed() : text, (symbol) => letters[symbol]);
  return {
    steps: [
      `The decoder has only the column that was sent, and the row of the text, ${start}.`,
      `Every column holds the same letters. So sorting them gives the ${left ? "last" : "first"} column, by which the rows were sorted.`,
      ...read.map(
        (letter, index) =>
          `Row ${walk[index]} ${left ? "ends" : "starts"} with ${quote(letter)}, so write that. The same ${quote(letter)} was sent by row ${walk[index + 1]}, which must be the rotation one letter further ${left ? "back" : "on"}. Go there.`,
      ),
    ],
    drawing: {
      kind: "unsorting",
      data: {
        column: Array.from(column, (symbol) => letters[symbol]),
        sorted: Array.from(column.toSorted(), (symbol) => letters[symbol]),
        walk,
      },
    },
    tapes: [
      {
        label: "The text so far",
        pieces: Array.from(text, (symbol, index) => ({
          text: letters[symbol],
          step: 2 + (left ? length - 1 - index : index),
        })),
      },
    ],
  };
}

function countRuns(symbols: ArrayLike<number>): number {
  return Array.from(symbols).filter((symbol, index) => symbol !== symbols[index - 1]).length;
}

export default defineLesson({
  intro: [
    "Burrows and Wheeler sort all rotations of the text, and keep the last column. That sorts the letters by what follows them. Letters with like contexts come together, and tend to be alike, so the column has runs and clusters.",
    "The surprise is that this can be undone. Sorting the column gives the first column. Equal letters stand in the same order in both, since in both they are ordered by what follows them. That links each rotation to the next. The transform can also sort by what precedes a letter, which is its mirror image.",
  ],
  fields: {
    text: textField("abracadabra"),
    context: {
      kind: "choice",
      label: "Sort by what",
      initial: "right",
      options: [
        ["right", "Follows"],
        ["left", "Precedes"],
      ],
    },
    direction: DIRECTION,
  },
  manual: "algorithms/transforms.md#bwt",
  source: "packages/transforms/src/burrows-wheeler/transform.ts",
  code: `import { burrowsWheeler, inverseBurrowsWheeler } from "@bitloom/transforms";

const sorted = burrowsWheeler(new TextEncoder().encode("abracadabra"));
console.log(new TextDecoder().decode(sorted.column), sorted.row); // rdarcaaaabb 2
console.log(new TextDecoder().decode(inverseBurrowsWheeler(sorted))); // abracadabra`,

  run(values) {
    const text = readText(values.text, "own", MAX_LETTERS);
    const rows = ofKind(traceOf(`bwt:context=${values.context}`, text).steps, "rotation");
    return {
      ...(values.direction === "encode" ? encoding : decoding)(text, rows, values.context === "left"),
      ending: {
        text: `The transform only reorders the letters, so their entropy is still ${figure(empiricalEntropy(text.symbols))} bits. The gain comes from a coder that likes runs, as in the next lesson.`,
        unit: "runs of equal letters",
        bars: [
          { label: "In the text", value: countRuns(text.symbols) },
          { label: "In the column", value: countRuns(rows.map(({ symbol }) => symbol)) },
          { label: "The fewest: one for each letter", value: text.letters.length, limit: true },
        ],
      },
    };
  },
});
