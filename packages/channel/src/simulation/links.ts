import {
  BadOptionsError,
  type Codec,
  type CodecContext,
  concatBytes,
  isBytes,
  type Options,
  PluginError,
} from "@bitloom/core";
import { harden, packAll, soften, unpackAll } from "../bits.js";
import { blaming, softValuesFrom } from "../blame.js";
import type { Link } from "../link.js";

/** A codec with its options. The stages of a resolved pipeline have this form. */
export interface SimulatedStage {
  readonly codec: Codec;
  readonly options: Options;
  encode(input: Uint8Array, context?: CodecContext): Uint8Array;
  decode(input: Uint8Array, context?: CodecContext): Uint8Array;
}

/** Any codec, on whole bytes and hard decisions. What it refuses to decode is lost. */
function bytewiseLink(stage: SimulatedStage): Link {
  return {
    encode: (bits) => unpackAll(stage.encode(packAll(bits))),
    decode(soft, dataBits) {
      const output = new Float32Array(dataBits);
      try {
        const bytes = stage.decode(packAll(harden(soft)), { bestEffort: true });
        output.set(soften(unpackAll(bytes, Math.min(dataBits, 8 * bytes.length))));
      } catch {
        // Every bit stays erased.
      }
      return output;
    },
  };
}

/** A plugin's slip must not pass for noise. */
function checkedLink(id: string, create: () => Link): Link {
  const name = `the link of ${id}`;
  const link = blaming(name, create);
  if (typeof link?.encode !== "function" || typeof link.decode !== "function")
    throw new PluginError(`${name} must have encode and decode.`);
  return {
    frameBits: link.frameBits,
    span: link.span,
    encode(bits) {
      const sent = blaming(name, () => link.encode(bits));
      if (isBytes(sent)) return sent;
      throw new PluginError(`${name} must encode to a Uint8Array of bits.`);
    },
    decode: (soft, dataBits) => softValuesFrom(name, dataBits, () => link.decode(soft, dataBits)),
  };
}

export function linkOf(stage: SimulatedStage): Link {
  const { codec, options } = stage;
  if (codec.role !== "protect") {
    throw new BadOptionsError(
      `${codec.id} is not a channel code. Only protect stages can be simulated, or store for none.`,
    );
  }
  return typeof codec.link === "function"
    ? checkedLink(codec.id, () => codec.link?.(options) as Link)
    : bytewiseLink(stage);
}

/** Gives a code with no length of its own a codeword for each frame. It decodes what it encoded last. */
export function frameByFrame(link: Link, frameBits: number): Link {
  let words: Uint8Array[] = [];
  return {
    frameBits,
    encode(bits) {
      words = Array.from({ length: bits.length / frameBits }, (_, frame) =>
        link.encode(bits.subarray(frame * frameBits, (frame + 1) * frameBits)),
      );
      return concatBytes(words);
    },
    decode(soft, dataBits) {
      const output = new Float32Array(dataBits);
      let offset = 0;
      for (const [frame, { length }] of words.entries()) {
        output.set(link.decode(soft.subarray(offset, offset + length), frameBits), frame * frameBits);
        offset += length;
      }
      return output;
    },
  };
}
