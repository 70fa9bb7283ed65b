import { gzipSync } from "node:zlib";
import { compress, decompress } from "bitloom";
import { figure, printTable } from "../table.js";
import { race } from "../timing.js";
import { gaussianSamples } from "./quantizers.js";

const COUNT = 1_000_000;

function signals(): [name: string, values: Float32Array, error: number][] {
  const noise = gaussianSamples(COUNT, 3);
  let position = 1000;
  const signal = (value: (noise: number, at: number) => number): Float32Array =>
    Float32Array.from(noise, value);
  const walk = (step: number): number => {
    position += step / 100;
    return position;
  };
  return [
    ["white noise", signal((sample) => sample), 0.1],
    ["a random walk", signal(walk), 0.001],
    ["two tones", signal((_, at) => Math.sin(at / 50) + 0.3 * Math.sin(at / 7)), 0.0001],
  ];
}

/** `quantize+default` through the container, beside lossless compression of the same floats. */
export function printStage(rounds: number): void {
  const rows = signals().map(([name, values, error]) => {
    const bytes = new Uint8Array(values.buffer);
    const pipeline = `quantize:type=f32,error=${error}+default`;
    const encoded = compress(bytes, { pipeline });
    const decoded = new Float32Array(decompress(encoded).slice().buffer);
    const worst = values.reduce((most, value, at) => Math.max(most, Math.abs(value - decoded[at])), 0);
    if (!(worst <= error)) throw new Error(`${name}: an error of ${worst} passes the bound of ${error}.`);
    const times = race([() => compress(bytes, { pipeline }), () => decompress(encoded)], rounds);
    return [
      name,
      String(error),
      ...[encoded, compress(bytes), gzipSync(bytes)].map(({ length }) => figure((8 * length) / COUNT)),
      ...times.map((seconds) => figure(bytes.length / 1e6 / seconds)),
    ];
  });
  printTable(
    "A million floats of 32 bits: bits a value, and the speed of quantize+default",
    ["signal", "error", "quantize+default", "default", "gzip", "encode MB/s", "decode MB/s"],
    rows,
  );
}
