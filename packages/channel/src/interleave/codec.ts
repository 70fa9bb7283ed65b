import { concatBytes } from "@bitloom/core";
import * as z from "zod/mini";
import { packAll, unpackAll } from "../bits.js";
import { defineCode } from "../define.js";
import type { ChannelCodec, Link } from "../link.js";
import { integer, option } from "../options.js";
import type { StreamCode } from "../stage.js";
import { deinterleave, interleave, MAX_SIDE } from "./interleave.js";

interface Interleaver {
  readonly width: number;
  readonly depth: number;
  readonly unit: "byte" | "bit";
}

function describe({ width, unit }: Interleaver, bits: number): string {
  const method = `written in rows of ${width} ${unit}s, read by columns`;
  if (bits > width * (unit === "byte" ? 8 : 1)) return method;
  return `${method}; one row holds it all, so nothing moves${unit === "byte" ? " (unit=bit moves single bits)" : ""}`;
}

function interleaverStream({ unit, ...shape }: Interleaver): StreamCode {
  function apply(permute: typeof interleave, input: Uint8Array, bits: number): Uint8Array {
    if (unit === "bit") return packAll(permute(unpackAll(input, bits), shape));
    if (bits % 8 === 0) return permute(input, shape);
    // A few bits short of a byte stay at the end.
    return concatBytes([permute(input.subarray(0, -1), shape), input.subarray(-1)]);
  }
  return {
    encodedBits: (dataBits) => dataBits,
    encode(input, bits, trace) {
      trace?.({ kind: "note", text: describe({ unit, ...shape }, bits), bits });
      return apply(interleave, input, bits);
    },
    decode: (input, bits) => ({ output: apply(deinterleave, input, bits), corrected: 0, failed: 0 }),
  };
}

function interleaverLink({ unit: name, ...settings }: Interleaver): Link {
  const unit = name === "byte" ? 8 : 1;
  let order: Uint32Array = new Uint32Array(0);
  /** For each bit sent, where it came from. A few bits short of a unit stay at the end. */
  const orderFor = (length: number): Uint32Array => {
    if (order.length === length) return order;
    const units = interleave(
      Uint32Array.from({ length: length / unit }, (_, index) => index),
      settings,
    );
    order = Uint32Array.from({ length }, (_, bit) =>
      bit < unit * units.length ? unit * units[Math.floor(bit / unit)] + (bit % unit) : bit,
    );
    return order;
  };
  return {
    span: unit * settings.width * settings.depth,
    encode(bits) {
      const sources = orderFor(bits.length);
      const output = new Uint8Array(bits.length);
      for (let index = 0; index < bits.length; index++) output[index] = bits[sources[index]];
      return output;
    },
    decode(soft) {
      const sources = orderFor(soft.length);
      const output = new Float32Array(soft.length);
      for (let index = 0; index < soft.length; index++) output[sources[index]] = soft[index];
      return output;
    },
  };
}

export const interleaveCodec: ChannelCodec = defineCode({
  id: "interleave",
  summary: "A block interleaver: spreads a burst of errors over several codewords of the stage before it.",
  options: z.strictObject({
    depth: option(
      integer(1, MAX_SIDE),
      16,
      "How many rows are mixed. A burst of this many units hits each once.",
    ),
    width: option(integer(1, MAX_SIDE), 255, "The units in a row: the length of the codeword before it."),
    unit: option(z.enum(["byte", "bit"]), "byte", "Bytes suit rs, and bits suit the binary codes."),
  }),
  implied: { width: 255, unit: "byte" },
  examples: [{ unit: "bit", width: 7, depth: 64 }],
  memory: (size, { unit }) => (unit === "bit" ? 18 : 2) * size,
  build: (options): Interleaver => options,
  stream: interleaverStream,
  link: interleaverLink,
});
