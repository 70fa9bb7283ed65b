import { BadOptionsError } from "@bitloom/core";
import * as z from "zod/mini";
import { bytesFor, countDifferences, pack, soften } from "../bits.js";
import type { BlockCoder } from "../block/coder.js";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { defineCode } from "../define.js";
import type { ChannelCodec, Link } from "../link.js";
import { dependent, integer, option, optional } from "../options.js";
import { asBlockCoder } from "../soft/block.js";
import type { StreamCode } from "../stage.js";
import { likeliestMessage } from "./convolutional.js";
import { convolve, convolveBits } from "./encoder.js";
import { buildMachine, checkSteps, runMachine } from "./machine.js";
import { likeliestPath } from "./machine-viterbi.js";
import { type ConvolutionalSettings, readTaps, type Taps, TERMINATIONS } from "./settings.js";
import { buildTrellis, encodedBits, type Trellis } from "./trellis.js";
import { viterbi, windowMemory } from "./viterbi.js";

/** The whole input is one codeword. */
function convolutionalStream(trellis: Trellis): StreamCode {
  return {
    encodedBits: (dataBits) => encodedBits(trellis, dataBits),
    encode: (input, dataBits, trace) => convolve(trellis, input, dataBits, trace),
    decode(input, dataBits) {
      const output = bytesFor(dataBits);
      const unique = viterbi(trellis, input, dataBits, (bits, position) =>
        pack(bits, bits.length, output, position),
      );
      const sent = convolve(trellis, output, dataBits);
      const corrected = countDifferences(sent, input, encodedBits(trellis, dataBits));
      return { output, corrected, failed: Number(!unique) };
    },
  };
}

function convolutionalLink(trellis: Trellis): Link {
  return {
    encode: (bits) => convolveBits(trellis, bits),
    decode: (soft, dataBits) => soften(likeliestMessage(trellis, soft, dataBits)[0]),
  };
}

/** Any other code has codewords of a fixed length, since a tail-biting one must be decoded whole. */
function machineCoder(taps: Taps, k: number): BlockCoder {
  const machine = buildMachine(taps);
  const n = runMachine(machine, new Uint8Array(k)).length;
  checkSteps(machine, k / machine.inputs);
  if (n < k) throw new BadOptionsError("this puncturing sends fewer bits than it takes.");
  const encode = (message: Uint8Array, word: Uint8Array): void => word.set(runMachine(machine, message));
  return asBlockCoder(
    {
      n,
      k,
      checksItself: true,
      encode,
      decode(soft, message, word) {
        const [bits, unique] = likeliestPath(machine, soft);
        message.set(bits);
        if (word) encode(message, word);
        return unique;
      },
    },
    () => "Use a larger k, or the termination zero.",
  );
}

function tapsOf({
  generators,
  feedback,
  ...rest
}: { generators: string; feedback?: string } & Pick<
  ConvolutionalSettings,
  "puncture" | "termination"
>): Taps {
  return readTaps({
    ...rest,
    generators: generators.split("_").map((row) => row.split("/")),
    feedback: feedback?.split("_"),
  });
}

const USUAL_BITS = 1024;

export const convolutionalCodec: ChannelCodec = defineCode({
  id: "convolutional",
  summary: "A convolutional code, with Viterbi decoding: corrects scattered wrong bits.",
  options: z
    .strictObject({
      generators: option(
        z
          .string()
          .check(z.regex(/^[0-7]+\/[0-7]+([/_][0-7]+)*$/, "write two or more octal numbers, like 171/133.")),
        "171/133",
        "The generators in octal, joined by slashes. The longest gives the constraint length. _ parts several inputs.",
      ),
      puncture: option(
        z.string(),
        "none",
        "The bits to send, like 101/110, or a rate: 2/3, 3/4, 5/6 or 7/8.",
      ),
      feedback: optional(
        z.string().check(z.regex(/^[0-7]+(_[0-7]+)*$/, "write an octal number for each input, like 13.")),
        "The feedback taps in octal. A generator that equals them gives the input itself.",
      ),
      termination: dependent(z.enum(TERMINATIONS), "zero", "How a codeword ends."),
      k: optional(
        integer(1, 2 ** 16),
        "The data bits of a codeword: all the input, or 1024 with feedback, several inputs or another termination.",
      ),
    })
    .check(
      z.overwrite((options) => {
        const { generators, feedback, termination = "zero", k } = options;
        const inputs = generators.split("_").length;
        const whole = inputs === 1 && feedback === undefined && termination === "zero";
        return whole ? options : { ...options, termination, k: k ?? USUAL_BITS - (USUAL_BITS % inputs) };
      }),
    ),
  implied: { generators: "171/133", puncture: "none" },
  examples: [
    { generators: "7/5" },
    { puncture: "3/4" },
    { generators: "557/663/711" },
    { generators: "133/171/165", termination: "tail-biting", k: 40 },
    { generators: "13/15", feedback: "13", k: 100 },
  ],
  memory: (size, options) => {
    const { rows, memories } = tapsOf(options);
    const memory = memories.reduce((sum, bits) => sum + bits);
    const decisions = options.k === undefined ? windowMemory(memory + 1) : 2 ** (memory + 1) * options.k;
    return decisions + (2 * rows[0].length + 1) * size;
  },
  build: (options) =>
    options.k === undefined
      ? buildTrellis(tapsOf(options).rows[0], options.puncture)
      : machineCoder(tapsOf(options), options.k),
  stream: (code) => ("emitted" in code ? convolutionalStream(code) : blockStream(code)),
  link: (code) => ("emitted" in code ? convolutionalLink(code) : blockLink(code)),
});
