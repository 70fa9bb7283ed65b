import * as z from "zod/mini";
import { blockLink } from "../block/link.js";
import { blockStream } from "../block/stream.js";
import { defineCode } from "../define.js";
import type { ChannelCodec } from "../link.js";
import { dependent, integer, option } from "../options.js";
import { codebookInBits, linearInBits } from "./binary-form.js";
import { Codebook, MAX_RADIX } from "./codebook.js";
import { greedyCode, randomCode } from "./constructions.js";
import { codebookInLetters, withLetters } from "./letters.js";
import { linearCoder } from "./linear-coder.js";

const DEFAULT_GENERATOR = "10110/01011";
/** Room for the largest table of coset leaders. */
const COSET_MEMORY = 80 * 2 ** 20;

function rows(): z.ZodMiniString<string> {
  return z
    .string()
    .check(z.regex(/^[\da-z]+(\/[\da-z]+)*$/i, "write rows of digits joined by slashes, like 101/011."));
}

export const linearCodec: ChannelCodec = withLetters(
  defineCode({
    id: "linear",
    summary:
      "Any linear code over a prime field, from its generator or check matrix, with syndrome decoding.",
    options: z
      .strictObject({
        generator: dependent(rows(), DEFAULT_GENERATOR, "The generator matrix, its rows joined by slashes."),
        check: z.optional(rows()).check(z.describe("The check matrix, in place of the generator.")),
        radix: option(integer(2, 31), 2, "The size of the field, a prime."),
      })
      .check(
        z.overwrite((options) =>
          options.check ? options : { ...options, generator: options.generator ?? DEFAULT_GENERATOR },
        ),
      ),
    implied: { radix: 2 },
    examples: [{ check: "0001111/0110011/1010101" }, { generator: "1011/0112", radix: 3 }],
    memory: () => COSET_MEMORY,
    build: ({ generator, check, radix }) =>
      linearInBits(linearCoder({ generator: generator?.split("/"), check: check?.split("/"), radix })),
    stream: blockStream,
    link: blockLink,
  }),
  ({ generator, check, radix }) =>
    linearCoder({
      generator: generator?.toString().split("/"),
      check: check?.toString().split("/"),
      radix: Number(radix),
    }),
);

export const codebookCodec: ChannelCodec = withLetters(
  defineCode({
    id: "codebook",
    summary: "Any code, given as the list of its words, with nearest-word decoding.",
    options: z.strictObject({
      words: option(rows(), "00000/01011/10110/11101", "The codewords, joined by slashes."),
      radix: option(integer(2, MAX_RADIX), 2, "The size of their alphabet."),
    }),
    implied: { radix: 2 },
    examples: [{ words: "000/111/222", radix: 3 }],
    build: ({ words, radix }) => codebookInBits(new Codebook(words.split("/"), { radix })),
    stream: blockStream,
    link: blockLink,
  }),
  ({ words, radix }) => codebookInLetters(new Codebook(String(words).split("/"), { radix: Number(radix) })),
);

export const greedyCodec: ChannelCodec = withLetters(
  defineCode({
    id: "greedy",
    summary: "The greedy code of a length and a distance, which meets Gilbert's bound.",
    options: z.strictObject({
      n: option(integer(1, 16), 7, "The symbols of a codeword."),
      distance: option(integer(1, 16), 3, "The least distance between codewords."),
      radix: option(integer(2, MAX_RADIX), 2, "The size of their alphabet."),
    }),
    implied: { radix: 2 },
    examples: [
      { n: 11, distance: 5 },
      { n: 4, distance: 3, radix: 3 },
    ],
    build: (shape) => codebookInBits(greedyCode(shape)),
    stream: blockStream,
    link: blockLink,
  }),
  ({ n, distance, radix }) =>
    codebookInLetters(greedyCode({ n: Number(n), distance: Number(distance), radix: Number(radix) })),
);

export const randomCodec: ChannelCodec = defineCode({
  id: "random-code",
  summary: "Shannon's random binary code, with nearest-word decoding.",
  options: z.strictObject({
    n: option(integer(2, 512), 24, "The bits of a codeword."),
    k: option(integer(1, 12), 4, "The data bits of a codeword."),
    seed: option(z.int().check(z.gte(0)), 1, "Chooses the codewords."),
    ones: option(z.number().check(z.gt(0), z.lt(1)), 0.5, "The probability that a bit of a codeword is 1."),
  }),
  implied: { ones: 0.5 },
  examples: [{ n: 40, k: 5, seed: 7 }, { ones: 0.4 }],
  // Even odds are drawn as whole numbers, which fixes the words of stored files.
  build: ({ ones, ...settings }) =>
    codebookInBits(randomCode({ ...settings, input: ones === 0.5 ? undefined : [1 - ones, ones] })),
  stream: blockStream,
  link: blockLink,
});
