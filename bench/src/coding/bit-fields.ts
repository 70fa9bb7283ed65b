import { BitReader, BitWriter, LsbBitReader, LsbBitWriter } from "@bitloom/bitio";
import { createRandom } from "@bitloom/core";
import { loadPeer } from "../contenders.js";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";

interface BitStream {
  bigEndian: boolean;
  writeBits(value: number, count: number): void;
  readBits(count: number, signed: boolean): number;
}

interface BitBuffer {
  readonly BitStream: new (buffer: ArrayBufferLike) => BitStream;
}

/** Writes the fields, and reads them back into `values`. */
interface FieldCoder {
  readonly name: string;
  write(values: Uint32Array, widths: Uint8Array, size: number): Uint8Array;
  read(bytes: Uint8Array, values: Uint32Array, widths: Uint8Array): void;
}

const FIELDS = 1_000_000;

// Each contender has loops of its own, so that the engine sees one class at each call, as it does in a codec.
const ours: readonly FieldCoder[] = [
  {
    name: "bitloom, high bit first",
    write(values, widths, size) {
      const writer = new BitWriter(size);
      for (let index = 0; index < FIELDS; index++) writer.writeBits(values[index], widths[index]);
      return writer.finish();
    },
    read(bytes, values, widths) {
      const reader = new BitReader(bytes);
      for (let index = 0; index < FIELDS; index++) values[index] = reader.readBits(widths[index]);
    },
  },
  {
    name: "bitloom, low bit first",
    write(values, widths, size) {
      const writer = new LsbBitWriter(size);
      for (let index = 0; index < FIELDS; index++) writer.writeBits(values[index], widths[index]);
      return writer.finish();
    },
    read(bytes, values, widths) {
      const reader = new LsbBitReader(bytes);
      for (let index = 0; index < FIELDS; index++) values[index] = reader.readBits(widths[index]);
    },
  },
];

function peerCoder({ BitStream }: BitBuffer, bigEndian: boolean): FieldCoder {
  return {
    name: `bit-buffer, ${bigEndian ? "high" : "low"} bit first`,
    write(values, widths, size) {
      const bytes = new Uint8Array(size);
      const stream = new BitStream(bytes.buffer);
      stream.bigEndian = bigEndian;
      for (let index = 0; index < FIELDS; index++) stream.writeBits(values[index], widths[index]);
      return bytes;
    },
    read(bytes, values, widths) {
      const stream = new BitStream(bytes.buffer);
      stream.bigEndian = bigEndian;
      for (let index = 0; index < FIELDS; index++) values[index] = stream.readBits(widths[index], false);
    },
  };
}

/** Times a million fields, with widths drawn from `least` to `most`. */
export function raceBitFields(least: number, most: number, rounds: number): void {
  const random = createRandom(1);
  const widths = Uint8Array.from({ length: FIELDS }, () => least + random.below(most - least + 1));
  const values = Uint32Array.from(widths, (width) => random.uint32() >>> (32 - width));
  const size = Math.ceil(widths.reduce((sum, width) => sum + width, 0) / 8);
  const library = loadPeer<BitBuffer>("bit-buffer");
  const coders = [...ours, ...(library ? [peerCoder(library, true), peerCoder(library, false)] : [])];

  const tasks = coders.flatMap((coder) => {
    const bytes = coder.write(values, widths, size);
    const restored = new Uint32Array(FIELDS);
    coder.read(bytes, restored, widths);
    if (restored.some((value, index) => value !== values[index]))
      throw new Error(`${coder.name} misread a field.`);
    return [() => coder.write(values, widths, size), () => coder.read(bytes, restored, widths)];
  });
  const speeds = race(tasks, rounds).map((seconds) => FIELDS / 1e6 / seconds);
  const rows = coders.map(({ name }, index) => [
    name,
    figure(speeds[2 * index]),
    figure(speeds[2 * index + 1]),
  ]);
  const ratios = ours.map(({ name }, index) => [
    `${name} / bit-buffer`,
    ...[0, 1].map((side) => figure(speeds[2 * index + side] / speeds[2 * (index + ours.length) + side])),
  ]);
  printTable(
    `Fields of ${least === most ? most : `${least} to ${most}`} bits, millions a second`,
    ["", "write", "read"],
    [...rows, ...(library ? ratios : [["bit-buffer", "absent"]])],
  );
}
