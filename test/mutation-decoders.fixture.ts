// Targets of the mutation run: the exported decoders that no stage runs.
import { readFileSync } from "node:fs";
import {
  convolutionalCode,
  golayCode,
  ldpcCode,
  nrLdpcCode,
  parseAlist,
  polarCode,
  ReedSolomon,
  reedMullerCode,
  toBits,
  turboCode,
} from "@bitloom/channel";
import { sampleText } from "@bitloom/core/testing";
import { decodeRangeSymbols, encodeRange, quantizedGaussian } from "@bitloom/entropy-coders";
import * as formats from "@bitloom/formats";
import * as interop from "@bitloom/interop";
import { decodeTrellis, decodeUniform, encodeTrellis, encodeUniform } from "@bitloom/lossy";
import { expect } from "vitest";

const maxOutput = 20_000;
const text = sampleText(700);
const wave = Float64Array.from({ length: 150 }, (_, index) => 90 * Math.sin(index / 9));
const interopFiles = {
  zstd: await interop.encodeZstd(text),
  xz: readFileSync(new URL("mutation-seed.xz", import.meta.url)),
  brotli: await interop.encodeBrotli(text),
  lz4: await interop.encodeLz4(text),
};

/** Whatever a decoder calls a success must be the codeword of its message. */
function expectCodeword(code, result) {
  if (result.ok) expect(Buffer.compare(code.encode(result.message), result.codeword)).toBe(0);
}

function singleWords() {
  const reedSolomon = new ReedSolomon({ parity: 8 });
  const golay = golayCode({ extended: true });
  const softly = (name, code, bits) => ({
    name: `soft values for ${name}`,
    seeds: () => [new Uint8Array(Float32Array.from(code.encode(bits), (bit) => 2 - 4 * bit).buffer)],
    read: (bytes) =>
      expectCodeword(code, code.decodeSoft(new Float32Array(bytes.buffer, 0, bytes.length >> 2))),
  });
  return [
    {
      name: "three erasures and a Reed-Solomon word",
      seeds: () => [Uint8Array.of(1, 5, 20, ...reedSolomon.encode(text.subarray(0, 30)))],
      read: (bytes) =>
        expectCodeword(
          reedSolomon,
          reedSolomon.decode(bytes.subarray(3), { erasures: bytes.subarray(0, 3) }),
        ),
    },
    {
      name: "two erasures and a Golay word",
      seeds: () => [Uint8Array.of(1, 5, 0, 0, 0)],
      read: (bytes) =>
        expectCodeword(golay, golay.decode(toBits(bytes.subarray(2)), { erasures: bytes.subarray(0, 2) })),
    },
    softly("Viterbi decoding", convolutionalCode({ puncture: "3/4" }), toBits(text.subarray(0, 9))),
    softly("LDPC decoding", ldpcCode({ k: 432, iterations: 5 }), toBits(text.subarray(0, 54))),
    softly("5G's LDPC code", nrLdpcCode({ n: 200, k: 72, iterations: 5 }), toBits(text.subarray(0, 9))),
    softly("turbo decoding", turboCode({ k: 40 }), toBits(text.subarray(0, 5))),
    softly("polar decoding", polarCode({ n: 100, k: 16 }), toBits(text.subarray(0, 2))),
    softly("Reed-Muller decoding", reedMullerCode({ r: 2, m: 5 }), toBits(text.subarray(0, 2))),
    softly(
      "a tail-biting code",
      convolutionalCode({ generators: ["15", "17"], termination: "tail-biting" }),
      toBits(text.subarray(0, 3)),
    ),
    {
      name: "an alist file",
      seeds: () => [Buffer.from("4 2\n2 3\n1 2 2 1\n3 3\n1 0\n1 2\n1 2\n2 0\n1 2 3\n2 3 4\n")],
      read(bytes) {
        const { n, checks } = parseAlist(new TextDecoder().decode(bytes));
        expect(checks.flat().every((bit) => bit >= 0 && bit < n)).toBe(true);
      },
    },
  ];
}

/** A stream is fed in pieces, and goes on past the end of a member. */
function streams() {
  return [
    ["bzip2", formats.encodeBzip2, formats.decodeBzip2Stream],
    [".Z", formats.encodeZ, formats.decodeZStream],
    ["gzip", formats.encodeGzip, formats.decodeGzipStream],
    ["zlib", formats.encodeZlib, formats.decodeZlibStream],
    ["deflate", formats.encodeDeflate, formats.decodeDeflateStream],
    ["zstd", () => interopFiles.zstd, interop.decodeZstdStream],
    ["xz", () => interopFiles.xz, interop.decodeXzStream],
    ["brotli", () => interopFiles.brotli, interop.decodeBrotliStream],
    ["LZ4", () => interopFiles.lz4, interop.decodeLz4Stream],
  ].map(([name, encode, decodeStream]) => ({
    name: `a stream of ${name}`,
    seeds: () => [encode(text)],
    async read(bytes) {
      const pieces = [0, 5, 40].map((start, index, starts) => bytes.subarray(start, starts[index + 1]));
      let size = 0;
      for await (const chunk of ReadableStream.from(pieces).pipeThrough(decodeStream({ maxOutput })))
        size += chunk.length;
      expect(size).toBeLessThanOrEqual(maxOutput);
    },
  }));
}

export function plainDecoders() {
  const model = () => quantizedGaussian({ mean: 0, deviation: 50, min: -100, max: 100 });
  return [
    ...[
      ["uniformly quantized samples", encodeUniform, decodeUniform],
      ["samples quantized by a trellis", encodeTrellis, decodeTrellis],
    ].map(([name, encode, decode]) => ({
      name,
      seeds: () => [encode(wave, 50), encode(wave, 5), encode(wave, 1e-6)],
      read(bytes) {
        const samples = decode(bytes, { maxOutput });
        expect([samples.byteLength <= maxOutput, samples.every(Number.isFinite)]).toEqual([true, true]);
      },
    })),
    {
      name: "range-coded integers",
      seeds: () => [encodeRange(Int32Array.from(wave), model())],
      read: (bytes) =>
        expect(decodeRangeSymbols(bytes, model(), { maxOutput }).byteLength).toBeLessThanOrEqual(maxOutput),
    },
    ...singleWords(),
    ...streams(),
  ];
}
