import { hammingBound, hammingCode } from "@bitloom/channel";
import hamming from "@bitloom/channel/codecs/hamming";
import type { ParityEvent } from "@bitloom/core";
import type { SymbolRow } from "../../course/drawings/channels/symbol-rows.js";
import { defineLesson } from "../../course/lesson.js";
import {
  arrivedRow,
  decodedRow,
  flipBits,
  positionRow,
  readBits,
  readDamage,
  wordRow,
} from "./shared/words.js";

const MAX_BITS = 11;

/** The positions in each check, as the stage reports them. */
function checksOf(settings: { k: number; extended: boolean }): ParityEvent["checks"] {
  const events: ParityEvent[] = [];
  hamming.encode(new Uint8Array(MAX_BITS), settings, {
    trace: (event) => event.kind === "parity" && events.push(event),
  });
  return events[0].checks;
}

export default defineLesson({
  intro: [
    "Number the bits from 1. Those at 1, 2, 4, 8 are check bits, and the rest hold the data. Check 1 covers every position whose number has a 1 in its last binary digit, check 2 those with a 1 in the next, and so on. Each check bit is set to make the ones in its check even.",
    "A flipped bit makes just those checks odd that cover it, so their numbers add up to its position. That sum is the syndrome. Two errors point at a third, innocent bit. The extended code adds a check over all bits, which tells two errors from one.",
  ],
  fields: {
    data: { kind: "text", label: "Data bits", initial: "1001" },
    form: {
      kind: "choice",
      label: "Code",
      initial: "plain",
      options: [
        ["plain", "Plain"],
        ["extended", "Extended"],
      ],
    },
    damage: { kind: "hidden", label: "Flipped bits", initial: "6" },
  },
  manual: "algorithms/channel.md#single-codewords",
  source: "packages/channel/src/block/hamming.ts",
  code: `import { hammingCode } from "@bitloom/channel";

const code = hammingCode({ k: 4 });
console.log(code.encode("1001").join("")); // 0011001
console.log(code.syndrome("0011011")); // 6
console.log(code.decode("0011011").message.join("")); // 1001`,

  run(values) {
    const data = readBits(values.data, "the data", 1, MAX_BITS);
    const settings = { k: data.length, extended: values.form === "extended" };
    const code = hammingCode(settings);
    const sent = code.encode(data);
    const damage = readDamage(values.damage, code.n);
    const arrived = flipBits(sent, damage);
    const [syndrome, result] = [code.syndrome(arrived), code.decode(arrived)];
    const checks = checksOf(settings).map(({ position, covers }) => ({
      position,
      covers,
      name: settings.extended && position === code.n ? "all bits" : `check ${position}`,
      ones: covers.filter((place) => arrived[place - 1]).length,
    }));
    const checkRows = checks.map(
      ({ name, covers, ones }): SymbolRow => ({
        label: name,
        cells: Array.from(arrived, (bit, at) => (covers.includes(at + 1) ? String(bit) : "")),
        tones: Array.from(arrived, (_, at) =>
          covers.includes(at + 1) && ones % 2 === 1 ? "now" : undefined,
        ),
        note: ones % 2 === 1 ? ["✗ odd", "bad"] : ["✓ even", "good"],
      }),
    );
    const top: SymbolRow[] = [
      positionRow(code.n),
      {
        ...wordRow("sent", sent),
        tones: Array.from(sent, (_, at) =>
          checks.some(({ position }) => position === at + 1) ? "done" : undefined,
        ),
      },
      arrivedRow(arrived, sent),
    ];
    let verdict = `The syndrome is ${syndrome}, and no single error explains these checks. The damage is detected, but not corrected.`;
    if (result.ok) {
      const isRight = result.message.join("") === data;
      const found =
        result.corrected > 0
          ? `The syndrome is ${syndrome}, so bit ${result.positions[0] + 1} is flipped back.`
          : "Every check holds.";
      const mistake =
        result.corrected > 0
          ? "With several errors, that is the wrong repair"
          : "These errors made another codeword, and go unnoticed";
      verdict = `${found} ${isRight ? "The data is right" : mistake}: \`${result.message.join("")}\`.`;
    }
    const steps = [
      `\`${data}\` is sent with ${code.n - code.k} check bits, shown in blue. Click the bits that arrived to flip them, and step through the checks.`,
      ...checks.map(
        ({ name, covers, ones }) =>
          `${name === "all bits" ? "The last check covers all bits" : `C${name.slice(1)} covers ${covers.join(", ")}`}. The number of ones is ${ones}, so it ${ones % 2 === 1 ? "fails" : "holds"}.`,
      ),
      verdict,
    ];
    const bound = Number(hammingBound({ n: code.n - Number(settings.extended), distance: 3 }));
    return {
      steps,
      drawing: {
        kind: "symbol-rows",
        data: {
          frames: steps.map((_, step) => ({
            rows: [
              ...top,
              ...checkRows.slice(0, step),
              ...(step > checks.length && result.ok ? [decodedRow(result.codeword, sent, arrived)] : []),
            ],
          })),
          hint: "Click a bit that arrived to flip it, or to flip it back.",
        },
      },
      ending: {
        text: `${bound === 2 ** code.k ? "Every syndrome names a position or says that all is well, so none is wasted." : "Some syndromes name no position. With 1, 4 or 11 data bits none is wasted."}${settings.extended ? " The bound is that for one bit fewer, since striking out a bit leaves distance 3." : ""}`,
        unit: "codewords",
        bars: [
          { label: "This code", value: 2 ** code.k },
          { label: "Hamming's bound", value: bound, limit: true },
        ],
      },
    };
  },
});
