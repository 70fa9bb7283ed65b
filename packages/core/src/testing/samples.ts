import { createRandom, type Random } from "../random.js";

/** An input with a name to report it by. */
export interface Sample {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Seeded text: made-up words with Zipf's frequencies, so it has the kind of redundancy that prose has. */
export function sampleText(length: number, seed: number = 1): Uint8Array<ArrayBuffer> {
  const random = createRandom(seed);
  const letters = "etaoinshrdlucmfwypvbgkqjxz";
  const words = Array.from({ length: 2000 }, () =>
    Array.from({ length: 2 + random.below(7) }, () =>
      letters.charCodeAt(Math.floor(random.float() * random.float() * letters.length)),
    ),
  );
  const text = new Uint8Array(length);
  for (let position = 0; position < length; ) {
    for (const letter of words[Math.floor(words.length ** random.float()) - 1]) text[position++] = letter;
    text[position++] = random.below(12) === 0 ? 10 : 32;
  }
  return text;
}

/** Symbol i occurs Fibonacci(i) times, which gives the deepest Huffman tree for the length. */
function fibonacciCounts(symbols: number, random: Random): Uint8Array {
  const bytes: number[] = [];
  for (let symbol = 0, count = 1, next = 1; symbol < symbols; symbol++) {
    for (let copy = 0; copy < count; copy++) bytes.push(symbol);
    [count, next] = [next, count + next];
  }
  for (let index = bytes.length - 1; index > 0; index--) {
    const other = random.below(index + 1);
    [bytes[index], bytes[other]] = [bytes[other], bytes[index]];
  }
  return Uint8Array.from(bytes);
}

/** The Fibonacci word, which makes a suffix sorter recurse as deep as it can. */
function fibonacciWord(length: number): Uint8Array {
  let [previous, word] = ["a", "ab"];
  while (word.length < length) [previous, word] = [word, word + previous];
  return new TextEncoder().encode(word.slice(0, length));
}

/** The inputs on which codecs usually go wrong. */
export function conformanceSamples(seed: number = 1): Sample[] {
  const random = createRandom(seed);
  const make = (name: string, length: number, byteAt: (index: number) => number): Sample => ({
    name,
    bytes: Uint8Array.from({ length }, (_, index) => byteAt(index)),
  });
  const text = sampleText(70_000, seed);
  const samples: Sample[] = [
    make("empty input", 0, () => 0),
    make("one zero byte", 1, () => 0),
    make("one byte of 255", 1, () => 255),
    make("one repeated symbol", 1000, () => 97),
    make("all 256 symbols", 256, (index) => index),
    make("all 256 symbols, falling, twice", 512, (index) => 255 - index),
    make("extreme skew", 20_000, (index) => (index === 12_345 ? 1 : 0)),
    make("a long run", 70_000, () => 255),
    make("runs of growing length", 9000, (index) => Math.floor(Math.sqrt(index)) % 3),
    make("period 2", 10_000, (index) => index % 2),
    make("period 257", 10_000, (index) => index % 257),
    { name: "the Fibonacci word", bytes: fibonacciWord(10_000) },
    { name: "Fibonacci counts", bytes: fibonacciCounts(21, random) },
    { name: "random data", bytes: random.bytes(20_000) },
  ];
  for (let length = 2; length <= 300; length++) {
    const spread = [2, 16, 256][length % 3];
    samples.push(make(`${length} bytes below ${spread}`, length, () => random.below(spread)));
  }
  for (const power of [512, 1024, 4096, 32_768, 65_536]) {
    for (const length of [power - 1, power, power + 1]) {
      samples.push({ name: `${length} bytes of text`, bytes: text.slice(0, length) });
    }
  }
  return samples;
}
