import { equalBytes } from "@bitloom/core";
import type { Corpus } from "../suite.js";

const LINE_FEED = 10;

/** The lines of a file, numbered from 0 and without their ends: the even ones train, and the odd ones are measured. */
export interface MessageSet {
  readonly name: string;
  readonly samples: readonly Uint8Array[];
  readonly messages: readonly Uint8Array[];
}

export type Coder = (bytes: Uint8Array) => Uint8Array;

export function messageSets(corpora: readonly Corpus[]): MessageSet[] {
  return corpora
    .flatMap(({ files }) => files)
    .map(({ name, bytes }) => {
      const lines: Uint8Array[] = [];
      for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
        end = bytes.indexOf(LINE_FEED, start);
        if (end < 0) end = bytes.length;
        lines.push(new Uint8Array(bytes.subarray(start, end)));
      }
      const every = (parity: number): Uint8Array[] => lines.filter((_, index) => index % 2 === parity);
      return { name: name.replace(/\.\w+$/, ""), samples: every(0), messages: every(1) };
    });
}

export function totalSize(items: readonly { readonly length: number }[]): number {
  return items.reduce((sum, { length }) => sum + length, 0);
}

/** Codes every message in order, and checks that it comes back. */
export function codeAll(messages: readonly Uint8Array[], encode: Coder, decode: Coder): Uint8Array[] {
  return messages.map((message, index) => {
    const code = encode(message);
    if (!equalBytes(decode(code), message)) throw new Error(`message ${index} fails its round trip.`);
    return code;
  });
}
