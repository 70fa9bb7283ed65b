import { BadInputError, equalBytes } from "@bitloom/core";
import { createMessageCodec, type MessageMethod, trainDictionary } from "@bitloom/messages";
import { assertLines, holdBack, samplesOf } from "@bitloom/messages/samples";
import { lazyRegistry } from "../lazy-registry.js";
import { blobOf, bytesOf } from "./blobs.js";
import type { Report } from "./progress.js";

/** What the messages that were held back come to, each coded alone. */
export interface Contender {
  readonly name: string;
  readonly isTrained: boolean;
  readonly sizes: readonly number[];
}

export interface MessageStudy {
  /** Trained on every line. */
  readonly dictionary: Blob;
  readonly count: number;
  /** The starts of the lines that were held back. */
  readonly tried: readonly string[];
  readonly plain: Contender;
  readonly gzip: Contender;
  readonly ours: readonly Contender[];
}

const METHODS: readonly MessageMethod[] = ["small", "fast"];
const SHOWN_BYTES = 200;

/** Trains a dictionary on lines, and tries one like it on lines that it has not seen, as `bitloom train` does. */
export async function studyMessages(
  { input, maxSize }: { input: Blob; maxSize?: number },
  report: Report<MessageStudy>,
): Promise<MessageStudy> {
  const file = await bytesOf(input);
  assertLines(file);
  const samples = samplesOf([file], true);
  let [count, bytes] = [0, 0];
  for (const { length } of samples) [count, bytes] = [count + 1, bytes + length];
  if (count < 2)
    throw new BadInputError("give at least two lines: one to train on, and one to try. Hundreds do better.");

  report({ label: "Training", done: 0 });
  const { training, heldBack } = holdBack(samples, count, bytes);
  const trial = trainDictionary(training, { maxSize });
  report({ label: "Measuring", done: 0.4 });
  const measure = (
    name: string,
    isTrained: boolean,
    coder: Record<"encode" | "decode", (bytes: Uint8Array) => Uint8Array>,
  ): Contender => ({
    name,
    isTrained,
    sizes: heldBack.map((message) => {
      const code = coder.encode(message);
      if (equalBytes(coder.decode(code), message)) return code.length;
      throw new Error(`the round trip of ${name} failed.`);
    }),
  });
  const ours = [trial, undefined].flatMap((dictionary) =>
    METHODS.map((method) =>
      measure(method, dictionary !== undefined, createMessageCodec({ dictionary, method })),
    ),
  );
  const gzip = measure("gzip", false, (await lazyRegistry.load("gzip")).resolve("gzip"));
  report({ label: "Training on every line", done: 0.7 });
  return {
    dictionary: blobOf(trainDictionary(samples, { maxSize })),
    count,
    tried: heldBack.map((message) => new TextDecoder().decode(message.subarray(0, SHOWN_BYTES))),
    plain: { name: "as they are", isTrained: false, sizes: heldBack.map(({ length }) => length) },
    gzip,
    ours,
  };
}
