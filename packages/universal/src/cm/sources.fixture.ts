import { createRandom } from "@bitloom/core";

/** Lines of comma-separated fields. The third repeats the first in other words, so a line has 4 + 3 bits. */
export function table(lines: number): Uint8Array {
  const random = createRandom(1);
  const name = (): string => String.fromCharCode(...random.bytes(6).map((byte) => 97 + (byte % 26)));
  const [cities, colours, countries] = [16, 8, 16].map((length) => Array.from({ length }, name));
  const line = (): string => {
    const city = random.below(16);
    return `${cities[city]},${colours[random.below(8)]},${countries[city]}\n`;
  };
  return new TextEncoder().encode(Array.from({ length: lines }, line).join(""));
}

/** Records in which each byte keeps its value from the record before, but for one time in 16. */
export function records(stride: number, count: number): Uint8Array {
  const random = createRandom(2);
  const bytes = random.bytes(stride * count);
  for (let index = stride; index < bytes.length; index++) {
    if (random.below(16) > 0) bytes[index] = bytes[index - stride];
  }
  return bytes;
}

/** 16-bit samples of a resonator that is driven by normal noise with the given deviation. */
export function sound(frames: number, channels: number, deviation: number): Uint8Array {
  const random = createRandom(3);
  const samples = new Int16Array(frames * channels);
  for (let index = 2 * channels; index < samples.length; index++) {
    const ringing = 1.8 * samples[index - channels] - 0.9 * samples[index - 2 * channels];
    samples[index] = Math.round(ringing + deviation * random.gaussian());
  }
  return new Uint8Array(samples.buffer);
}

/** An image whose every pixel is near the mean of those to its west and north, by normal noise of deviation 4. */
export function image(stride: number, rows: number, step: number): Uint8Array {
  const random = createRandom(4);
  const bytes = new Uint8ClampedArray(stride * rows);
  for (let index = 0; index < bytes.length; index++) {
    const level = 70 + 40 * (index % step);
    const around = ((bytes[index - step] ?? level) + (bytes[index - stride] ?? level)) / 2;
    bytes[index] = level + 0.995 * (around - level) + 4 * random.gaussian();
  }
  return new Uint8Array(bytes.buffer);
}

/** x86 code that moves one of 4 registers and calls one of 16 functions, over and over: 6 bits in 8 bytes. */
export function machineCode(calls: number): Uint8Array {
  const random = createRandom(5);
  const targets = Array.from({ length: 16 }, () => random.below(1_000_000) - 500_000);
  const view = new DataView(new ArrayBuffer(8 * calls));
  for (let at = 0; at < view.byteLength; at += 8) {
    view.setUint32(at, 0x4889c0e8 + 256 * random.below(4));
    view.setInt32(at + 4, targets[random.below(16)] - (at + 8), true);
  }
  return new Uint8Array(view.buffer);
}
