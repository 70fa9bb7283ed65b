import { awgnChannel, convolutionalCode, ErasureCode, fromBits, ReedSolomon, toBits } from "@bitloom/channel";
import { concatBytes, createRandom, equalBytes } from "@bitloom/core";
import { createRegistry } from "bitloom";
import { buildLibfec, type Libfec, toLibfecSymbols } from "../channel/libfec.js";
import { loadPeer } from "../contenders.js";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { time } from "../timing.js";

/** One task, timed for us and for a peer. Each function checks its result and returns its seconds. */
interface Match {
  readonly name: string;
  /** Of data, in the table's unit. */
  readonly amount: number;
  ours(): number;
  readonly peer: (() => number) | undefined;
}

interface ErasurePeer {
  encode(shards: Uint8Array, k: number, m: number): number;
  reconstruct(shards: Uint8Array, k: number, m: number, present: boolean[]): number;
}

const ERASURE_PEER = "@digitaldefiance/reed-solomon-erasure.wasm";
const PEER_SECONDS = 0.2;

function check(name: string, actual: Uint8Array, expected: Uint8Array): void {
  if (!equalBytes(actual, expected)) throw new Error(`${name} gave a wrong result.`);
}

/** Times a task, and checks what it last returned. */
function timed<Output>(
  task: () => Output,
  toBytes: (output: Output) => Uint8Array,
  expected: Uint8Array,
): number {
  let output = task();
  const seconds = time(() => {
    output = task();
  });
  check("a contender", toBytes(output), expected);
  return seconds;
}

/** The best of several ways to call libfec. */
function native(
  libfec: Libfec | undefined,
  calls: string[],
  input: Uint8Array,
  expected: Uint8Array,
): Match["peer"] {
  if (!libfec) return undefined;
  const timeCall = (call: string): number => {
    const { output, seconds } = libfec(call.split(" "), input, PEER_SECONDS);
    check("libfec", output, expected);
    return seconds;
  };
  return () => Math.min(...calls.map(timeCall));
}

function pieces(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: bytes.length / size }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
}

/** libfec has code specialized for CCSDS's parameters, so those are used. */
function reedSolomonMatches(libfec: Libfec | undefined): Match[] {
  const stage = createRegistry().resolve("rs:standard=ccsds,dualBasis=false");
  const code = new ReedSolomon({ standard: "ccsds", dualBasis: false });
  const random = createRandom(1);
  const data = random.bytes(223 * 2000);
  const clean = stage.encode(data);
  const damaged = clean.slice();
  for (const word of pieces(damaged, 255)) {
    const places = new Set<number>();
    while (places.size < 16) places.add(random.below(255));
    for (const place of places) word[place] ^= 1 + random.below(255);
  }
  const tasks = [
    ["encode", "encode", data, clean],
    ["decode, clean", "decode", clean, data],
    ["decode, 16 errors a word", "decode", damaged, data],
  ] as const;
  return tasks.flatMap(([name, method, input, expected]) => {
    const peer = native(
      libfec,
      [`${method} fixed 255`, `${method} general 255 32 391 112 11`],
      input,
      expected,
    );
    const words = pieces(input, method === "encode" ? 223 : 255);
    const outputs = pieces(new Uint8Array(clean.length), 255);
    const one = (word: Uint8Array, index: number): Uint8Array =>
      method === "encode" ? code.encode(word, outputs[index]) : (code.decode(word).message ?? word);
    const amount = data.length / 1e6;
    return [
      {
        name: `${name}: the stage`,
        amount,
        peer,
        ours: () =>
          timed(
            () => stage[method](input),
            (bytes) => bytes,
            expected,
          ),
      },
      {
        name: `${name}: word by word`,
        amount,
        peer,
        ours: () => timed(() => words.map(one), concatBytes, expected),
      },
    ];
  });
}

function viterbiMatches(libfec: Libfec | undefined): Match[] {
  const code = convolutionalCode();
  const stage = createRegistry().resolve("convolutional");
  const random = createRandom(2);
  const data = random.bytes(65_536);
  const amount = (8 * data.length) / 1e6;
  const send = (bytes: Uint8Array, ebN0: number): Float32Array =>
    awgnChannel({ ebN0, rate: 0.5 }, random).send(code.encode(toBits(bytes)));

  const frames = pieces(data, 128).map((frame) => send(frame, 6));
  const decodeFrames = (): Uint8Array[] =>
    frames.map((frame) => code.decodeSoft(frame).message ?? new Uint8Array(0));
  const hard = Uint8Array.from(send(data, 8), (value) => Number(value < 0));
  const packed = fromBits(hard);
  return [
    {
      name: "soft decisions, frames of 1,024 bits",
      amount,
      ours: () => timed(decodeFrames, (messages) => fromBits(concatBytes(messages)), data),
      peer: native(libfec, ["viterbi 1024"], concatBytes(frames.map(toLibfecSymbols)), data),
    },
    {
      name: "hard decisions, the stage",
      amount,
      ours: () =>
        timed(
          () => stage.decode(packed),
          (bytes) => bytes,
          data,
        ),
      peer: native(
        libfec,
        [`viterbi ${8 * data.length}`],
        hard.map((bit) => 255 * bit),
        data,
      ),
    },
  ];
}

function erasureMatches(): Match[] {
  type Library = { ReedSolomonErasure: { fromCurrentDirectorySync(): ErasurePeer } };
  const peer = loadPeer<Library>(ERASURE_PEER)?.ReedSolomonErasure.fromCurrentDirectorySync();
  const code = new ErasureCode({ k: 10, m: 4 });
  return [65_536, 1_048_576].flatMap((size) => {
    const data = pieces(createRandom(3).bytes(10 * size), size);
    const parity = code.encode(data);
    const whole = concatBytes([...data, ...parity]);
    const present = Array.from({ length: 14 }, (_, index) => index >= 4);
    const left = pieces(whole, size).map((shard, index) => (present[index] ? shard : undefined));
    // The peer works in place, so it is given a copy without what it must produce.
    const inPlace = (from: number, task: (shards: Uint8Array) => unknown): number => {
      const shards = whole.slice().fill(0, from * size, (from + 4) * size);
      return timed(
        () => task(shards),
        () => shards,
        whole,
      );
    };
    const rebuildPeer =
      peer && ((): number => inPlace(0, (shards) => peer.reconstruct(shards, 10, 4, present)));
    const [name, amount] = [`shards of ${size / 1024} KiB`, size / 1e5];
    return [
      {
        name: `encode, ${name}`,
        amount,
        ours: () => inPlace(10, (shards) => code.encode(data, pieces(shards, size).slice(10))),
        peer: peer && (() => inPlace(10, (shards) => peer.encode(shards, 10, 4))),
      },
      {
        name: `rebuild 4 in place, ${name}`,
        amount,
        ours: () => inPlace(0, (shards) => code.rebuild(pieces(shards, size), { erasures: [0, 1, 2, 3] })),
        peer: rebuildPeer,
      },
      {
        name: `rebuild 4 into new arrays, ${name}`,
        amount,
        ours: () => timed(() => code.rebuild(left), concatBytes, whole),
        peer: rebuildPeer,
      },
    ];
  });
}

function play(title: string, peerName: string, matches: readonly Match[], rounds: number): void {
  const rows = matches.map(({ name, amount, ours, peer }) => {
    const times = Array.from({ length: rounds }, () => [ours(), peer?.() ?? 0]);
    const [mine, theirs] = [0, 1].map((side) => Math.min(...times.map((pair) => pair[side])));
    return [
      name,
      figure(amount / mine),
      ...(peer ? [figure(amount / theirs), figure(theirs / mine)] : ["absent"]),
    ];
  });
  printTable(title, ["", "bitloom", peerName, "ratio"], rows);
}

const suite: Suite = {
  summary:
    "Reed-Solomon and Viterbi beside libfec, and the erasure code beside a WebAssembly peer, on one thread",
  needsFiles: false,
  run({ rounds, scratch, only }) {
    const libfec = buildLibfec(scratch);
    if (isWanted(only, "rs")) play("RS(255,223), MB/s of data", "libfec", reedSolomonMatches(libfec), rounds);
    if (isWanted(only, "viterbi"))
      play("Viterbi, K = 7 at rate 1/2, Mbit/s of data", "libfec", viterbiMatches(libfec), rounds);
    if (isWanted(only, "erasure"))
      play("Erasure code 10 + 4, MB/s of data", ERASURE_PEER, erasureMatches(), rounds);
  },
};
export default suite;
