import {
  Codebook,
  convolutionalCode,
  crc,
  hammingCode,
  polarize,
  ReedSolomon,
  randomCode,
} from "@bitloom/channel";
import type { Random } from "@bitloom/core";
import { binarySymmetricCapacity, waterFilling } from "@bitloom/measures";
import type { Exercise } from "../../course/lesson.js";
import { formatNumber } from "../../format.js";
import { nearly, pick } from "./shared/answers.js";
import { flipBits } from "./shared/words.js";

function randomBits(random: Random, length: number): string {
  return Array.from({ length }, () => random.below(2)).join("");
}

export default [
  {
    title: "Find the wrong bit",
    lesson: "parity-checks",
    pose(random) {
      const code = hammingCode({ k: pick(random, [4, 8, 11]) });
      const word = flipBits(code.encode(randomBits(random, code.k)), [random.below(code.n)]);
      const syndrome = code.syndrome(word);
      return {
        question: "One bit of this word of Hamming's code is wrong. Which, counting from 1?",
        given: [["word", word.join("")]],
        answer: String(syndrome),
        working: `The checks with an odd number of ones are: ${[1, 2, 4, 8].filter((check) => syndrome & check).join(", ")}. Their numbers add up to ${syndrome}.`,
      };
    },
  },
  {
    title: "Work out a capacity",
    lesson: "symmetric-channels",
    pose(random) {
      const [p, e] = [(1 + random.below(15)) / 100, random.below(5) / 10];
      return {
        question:
          "A channel flips each bit with probability p, or erases it with probability e. What is its capacity, in bits, to two decimals?",
        given: [
          ["p", String(p)],
          ["e", String(e)],
        ],
        ...nearly(binarySymmetricCapacity(p, e)),
        working: `A share 1 − e of the bits arrives, and p/(1 − e) = ${formatNumber(p / (1 - e))} of those are wrong. The capacity is (1 − e)(1 − h(p/(1 − e))).`,
      };
    },
  },
  {
    title: "Measure a code",
    lesson: "hamming-balls",
    pose(random) {
      const code = randomCode({ n: 7 + random.below(3), k: 2, seed: random.uint32() });
      const distance = code.minimumDistance();
      const pairs = code.words.flatMap((word, index) =>
        code.words.slice(index + 1).map((other) => [word, other]),
      );
      const [nearest] = pairs.filter((pair) => new Codebook(pair).minimumDistance() === distance);
      return {
        question: "What is the minimum distance of this code?",
        given: [["codewords", code.words.join(" ")]],
        answer: String(distance),
        working: `No two words are nearer than \`${nearest[0]}\` and \`${nearest[1]}\`. The number of errors that it always corrects is therefore ${Math.floor((distance - 1) / 2)}.`,
      };
    },
  },
  {
    title: "Append a CRC",
    lesson: "crc",
    pose(random) {
      const [generator, message] = [pick(random, ["1011", "1101", "10011"]), `1${randomBits(random, 5)}`];
      const width = generator.length - 1;
      const word = crc({ width, polynomial: Number.parseInt(generator, 2) })
        .encode(message)
        .join("");
      return {
        question: `Which ${width} check bits does a CRC with this generator append to the message?`,
        given: [
          ["message", message],
          ["generator", generator],
        ],
        answer: word.slice(-width),
        working: `They are the remainder of \`${message}${"0".repeat(width)}\`, divided by the generator with XOR for subtraction. The codeword is \`${word}\`.`,
      };
    },
  },
  {
    title: "Count what Reed-Solomon mends",
    lesson: "reed-solomon",
    pose(random) {
      const parity = 8 + 2 * random.below(13);
      const lost = 1 + random.below(parity - 2);
      const code = new ReedSolomon({ parity });
      const message = random.bytes(parity);
      const erasures = Array.from(Array(lost).keys());
      const survives = (errors: number): boolean => {
        const word = code.encode(message).map((byte, at) => (at < lost + errors ? ~byte : byte));
        return String(code.decode(word, { erasures }).message) === String(message);
      };
      let errors = 0;
      while (survives(errors + 1)) errors++;
      return {
        question:
          "Some bytes of a Reed-Solomon codeword are known to be lost. How many more may be wrong, in unknown places, with the word still sure to be repaired?",
        given: [
          ["parity bytes", String(parity)],
          ["lost bytes", String(lost)],
        ],
        answer: String(errors),
        working: `Each lost byte takes one parity byte, which leaves ${parity - lost}. Each wrong byte takes two.`,
      };
    },
  },
  {
    title: "Decode a convolutional code",
    lesson: "viterbi",
    pose(random) {
      const code = convolutionalCode({ generators: ["7", "5"] });
      const sent = code.encode(`1${randomBits(random, 3)}`);
      const arrived = flipBits(sent, [random.below(sent.length)]);
      return {
        question:
          "For each input bit x, an encoder sends x + y + z and then x + z, modulo 2, where y is the input before x, and z the one before y. It starts from zeros, and takes four message bits and two zeros. One bit arrives wrong. What was the message?",
        given: [["arrived", arrived.join("").replace(/..(?!$)/g, "$& ")]],
        answer: code.decode(arrived).message?.join("") ?? "",
        working: `The nearest path through the trellis sends \`${sent.join("")}\`, which differs in one bit.`,
      };
    },
  },
  {
    title: "Pour the power",
    lesson: "water-filling",
    pose(random) {
      const noises = Array.from({ length: 4 }, () => 1 + random.below(12));
      const power = 4 + random.below(9);
      const { level, powers } = waterFilling(noises, power);
      return {
        question:
          "Four Gaussian channels share some power, for the most capacity. How high does the water stand? Give two decimals.",
        given: [
          ["variances of the noise", noises.join(" ")],
          ["power", String(power)],
        ],
        ...nearly(level),
        working: `At that level the channels get ${powers.map((share) => formatNumber(share, 2)).join(", ")}, which add up to ${power}.`,
      };
    },
  },
  {
    title: "Polarize a channel",
    lesson: "polarization",
    pose(random) {
      const [erasure, position] = [(3 + random.below(5)) / 10, random.below(4)];
      const [first, second] = [position >> 1, position & 1].map((side) => (side ? "better" : "worse"));
      const chanceAt = (n: number, at: number): number => Math.exp(-polarize({ n, erasure }).reliability[at]);
      return {
        question: `An erasure channel is split. The ${first} channel is split again. With what probability does the ${second} of those two erase? Give two decimals.`,
        given: [["probability of an erasure", String(erasure)]],
        ...nearly(chanceAt(4, position)),
        working: `A split turns p into 2p − p² for the worse channel, and p² for the better. The first gives ${formatNumber(chanceAt(2, position >> 1))}.`,
      };
    },
  },
] satisfies Exercise[];
