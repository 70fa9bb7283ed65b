import { awgnChannel, fromBits, toBits, turboCode } from "@bitloom/channel";
import { createRandom } from "@bitloom/core";
import { leastEbN0 } from "@bitloom/measures";
import { defineLesson } from "../../course/lesson.js";
import { count, readBytes, toText } from "./shared/words.js";

const [DATA_BITS, MAX_ROUNDS] = [1024, 10];

export default defineLesson({
  intro: [
    "A turbo code sends the data, the parity from a small convolutional encoder, and the parity from a second one that reads the data in a shuffled order. Each has a decoder, the BCJR algorithm, which gives a probability for every bit.",
    "The decoders take turns. Each passes on only what it has added, and the other takes that as its prior. Errors that stand together for one are far apart for the other. This is the code of 4G telephones, at rate 1/3.",
  ],
  fields: {
    text: {
      kind: "text",
      label: "Text, up to 128 bytes",
      initial:
        "Two decoders, each too weak for this noise alone, tell each other what they have found, until the last wrong bit has gone.",
    },
    ebN0: { kind: "slider", label: "Eb/N₀, in dB", initial: "0.4", min: -1, max: 3, step: 0.1 },
    seed: { kind: "slider", label: "Draw of the noise", initial: "1", min: 1, max: 20 },
  },
  manual: "algorithms/modern-codes.md#turbo-codes",
  source: "packages/channel/src/turbo/decoder.ts",
  code: `import { awgnChannel, turboCode } from "@bitloom/channel";
import { createRandom } from "@bitloom/core";

const code = turboCode({ k: 1024, iterations: 8 });
const channel = awgnChannel({ ebN0: 1.5, rate: code.k / code.n }, createRandom(1));
const result = code.decodeSoft(channel.send(code.encode(new Uint8Array(1024))));
console.log(result.ok, result.corrected > 400, result.message.includes(1)); // true true false`,

  run(values) {
    const bytes = new Uint8Array(DATA_BITS / 8).fill(" ".charCodeAt(0));
    bytes.set(readBytes(values.text, bytes.length));
    const message = toBits(bytes);
    const sent = turboCode({ k: DATA_BITS }).encode(message);
    const [ebN0, rate] = [Number(values.ebN0), DATA_BITS / sent.length];
    const soft = awgnChannel({ ebN0, rate }, createRandom(Number(values.seed))).send(sent);
    // Each data bit is followed by its two parity bits.
    const guesses = [message.map((_, bit) => Number(soft[3 * bit] < 0))];
    let agreed = false;
    while (!agreed && guesses.length <= MAX_ROUNDS) {
      const result = turboCode({ k: DATA_BITS, iterations: guesses.length }).decodeSoft(soft);
      guesses.push(Uint8Array.from(result.ok ? result.message : result.guess));
      agreed = result.ok;
    }
    const frames = guesses.map((guess) => ({
      wrong: [...guess.keys()].filter((bit) => guess[bit] !== message[bit]),
      text: toText(fromBits(guess)),
    }));
    const verdict = agreed
      ? " The two agree on every bit, so they stop."
      : " They still disagree, and report a failure.";
    return {
      steps: frames.map(({ wrong }, round) =>
        round === 0
          ? `As they arrive, ${wrong.length} of the ${DATA_BITS} data bits are wrong. The parity is just as noisy.`
          : `Round ${round} of both decoders leaves ${count(wrong.length, "wrong bit")}.${round === frames.length - 1 ? verdict : ""}`,
      ),
      drawing: { kind: "wrong-bits", data: { length: DATA_BITS, frames } },
      ending: {
        text: "There is a cliff: within about a decibel, the rounds go from mending everything to getting stuck. Longer blocks move it nearer to the limit.",
        unit: "Eb/N₀ in dB",
        bars: [
          { label: "Used here", value: ebN0 },
          { label: "Shannon's limit at rate 1/3", value: leastEbN0(rate), limit: true },
        ],
      },
    };
  },
});
