import { concatBytes, equalBytes } from "@bitloom/core";
import * as z from "zod/mini";
import { bytesFor, pack, packAll, unpack } from "../bits.js";
import { defineCode } from "../define.js";
import type { ChannelCodec, Link } from "../link.js";
import { dependent, integer, optional, wideInteger } from "../options.js";
import type { StreamCode } from "../stage.js";
import { type CrcCoder, crcCoder, MAX_CRC_BITS } from "./crc.js";
import { crcParameters, MAX_CRC_WIDTH, USUAL_CRC } from "./parameters.js";

/** With no `k`, the whole input is one message. */
type Framed = CrcCoder & { readonly k: number | undefined };

/** Copies bits between packed arrays, over zeros. */
function copyBits(
  source: Uint8Array,
  from: number,
  count: number,
  target: Uint8Array,
  to: number,
): Uint8Array {
  const whole = from % 8 === 0 && to % 8 === 0 ? count - (count % 8) : 0;
  if (whole > 0) target.set(source.subarray(from / 8, (from + whole) / 8), to / 8);
  const rest = count - whole;
  return pack(unpack(source, from + whole, new Uint8Array(rest), rest), rest, target, to + whole);
}

function crcStream({ width, checkBits, k = Number.MAX_SAFE_INTEGER }: Framed): StreamCode {
  const encodedBits = (dataBits: number): number => dataBits + width * Math.ceil(dataBits / k);
  return {
    encodedBits,
    encode(input, dataBits, trace) {
      const output = bytesFor(encodedBits(dataBits));
      for (let position = 0; position < dataBits; position += k) {
        const [used, offset] = [Math.min(k, dataBits - position), encodedBits(position)];
        const check = checkBits(copyBits(input, position, used, bytesFor(used), 0), used);
        pack(check, width, copyBits(input, position, used, output, offset), offset + used);
        trace?.({ kind: "row", cells: { "data bits": used, checksum: check.join("") }, bits: used + width });
      }
      return output;
    },
    decode(input, dataBits) {
      const output = bytesFor(dataBits);
      let failed = 0;
      for (let position = 0; position < dataBits; position += k) {
        const [used, offset] = [Math.min(k, dataBits - position), encodedBits(position)];
        const message = copyBits(input, offset, used, bytesFor(used), 0);
        if (!equalBytes(checkBits(message, used), unpack(input, offset + used, new Uint8Array(width), width)))
          failed++;
        copyBits(message, 0, used, output, position);
      }
      return { output, corrected: 0, failed };
    },
  };
}

/** It corrects nothing, so the soft values of the data go on as they came. */
function crcLink({ width, checkBits, k: frameBits }: Framed): Link {
  return {
    frameBits,
    encode(bits) {
      const k = frameBits ?? bits.length;
      const parts: Uint8Array[] = [];
      for (let position = 0; position < bits.length; position += k) {
        const message = bits.subarray(position, position + k);
        parts.push(message, checkBits(packAll(message), message.length));
      }
      return concatBytes(parts);
    },
    decode(soft, dataBits) {
      const k = frameBits ?? dataBits;
      return new Float32Array(dataBits).map((_, index) => soft[index + width * Math.floor(index / k)]);
    },
  };
}

export const crcCodec: ChannelCodec = defineCode({
  id: "crc",
  summary: "A cyclic redundancy check: detects damage, and corrects none.",
  options: z
    .strictObject({
      standard: dependent(z.string(), USUAL_CRC, "A name from the RevEng catalogue, such as CRC-16/MODBUS."),
      width: optional(integer(1, MAX_CRC_WIDTH), "The bits of the checksum."),
      polynomial: optional(wideInteger(), "The generator, not reflected, such as 0x1021."),
      init: optional(wideInteger(), "The register before the first bit."),
      reflectIn: optional(z.boolean(), "Whether each byte enters lowest bit first."),
      reflectOut: optional(z.boolean(), "Whether the register is reversed at the end."),
      xorOut: optional(wideInteger(), "What is added last."),
      k: optional(
        integer(1, MAX_CRC_BITS),
        "The data bits before each checksum. Without it, there is one for all.",
      ),
    })
    .check(
      z.overwrite((options) => ({
        ...options,
        standard:
          options.standard ?? ((options.width ?? options.polynomial) === undefined ? USUAL_CRC : undefined),
      })),
    ),
  examples: [{ standard: "CRC-82/DARC" }, { width: 5, polynomial: "0x05", reflectIn: true, k: 11 }],
  build({ polynomial, init, xorOut, ...rest }): Framed {
    const read = (text?: string): bigint | undefined => (text === undefined ? undefined : BigInt(text));
    const parameters = crcParameters({
      ...rest,
      polynomial: read(polynomial),
      init: read(init),
      xorOut: read(xorOut),
    });
    return { ...crcCoder(parameters), k: rest.k };
  },
  stream: crcStream,
  link: crcLink,
});
