import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  awgnChannel,
  bchCode,
  bscChannel,
  type Decoded,
  type LdpcCode,
  ldpcCode,
  polarCode,
  polarize,
  type SoftCode,
  turboCode,
} from "@bitloom/channel";
import { createRandom, equalBytes } from "@bitloom/core";
import { buildNative, type NativeDecoder } from "../channel/native.js";
import { isWanted, type Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { time } from "../timing.js";

/** The same noisy words, for us and for a peer. */
interface Match {
  readonly name: string;
  readonly code: Pick<SoftCode, "n" | "k" | "encode" | "decode"> & Partial<SoftCode>;
  /** Eb/N0 in dB or, for a code with no soft decoding, the share of wrong bits. */
  readonly noise: number;
  readonly frames: number;
  readonly peer: "itpp" | "gnuradio";
  readonly call: readonly (string | number)[];
}

const PEER_NAMES = { itpp: "IT++", gnuradio: "GNU Radio" };

function toAlist(checks: readonly number[][], n: number): string {
  const columns = Array.from({ length: n }, (): number[] => []);
  for (const [row, bits] of checks.entries()) for (const bit of bits) columns[bit].push(row);
  const weights = [columns, checks].map((lists) => lists.map(({ length }) => length));
  const lists = [...columns, ...checks].map((list) => list.map((index) => index + 1));
  const lines = [[n, checks.length], weights.map((list) => Math.max(...list)), ...weights, ...lists];
  return `${lines.map((line) => line.join(" ")).join("\n")}\n`;
}

/** Gallager's construction: three layers of checks on six bits, each over its own shuffle of the bits. */
function regularChecks(n: number): number[][] {
  const random = createRandom(n);
  return [0, 1, 2].flatMap(() => {
    const keys = Array.from({ length: n }, () => random.float());
    const bits = Array.from(keys.keys()).sort((left, right) => keys[left] - keys[right]);
    return Array.from({ length: n / 6 }, (_, check) => bits.slice(6 * check, 6 * check + 6));
  });
}

function matches(scratch: string): Match[] {
  const turbo = (k: number, noise: number, note = ""): Match => ({
    name: `turbo, k=${k}, 6 iterations, ${noise} dB${note}`,
    code: turboCode({ k, iterations: 6 }),
    noise,
    frames: Math.ceil(100_000 / k),
    peer: "itpp",
    call: ["turbo", 3 * k + 12, k, 6],
  });
  const ldpc = (name: string, code: LdpcCode, noise: number): Match => {
    const { n, k } = code;
    const file = join(scratch, `${n}-${k}.alist`);
    writeFileSync(file, toAlist(code.checks(), n));
    return {
      name: `ldpc, ${name} (${n}, ${k}), ${noise} dB`,
      code,
      noise,
      frames: 200,
      peer: "itpp",
      call: ["ldpc", n, k, 50, file],
    };
  };
  const bch = (form: string, systematic: number): Match => ({
    name: `bch (255, 191), 2% of bits wrong, beside ${form}`,
    code: bchCode({ n: 255, k: 191 }),
    noise: 0.02,
    frames: 1000,
    peer: "itpp",
    call: ["bch", 255, 191, 8, systematic],
  });
  const polar = (n: number, list: number): Match => {
    const frozen = polarize({ n, esN0: -0.5 })
      .order.slice(0, n / 2)
      .sort((left, right) => left - right);
    const name = `polar (${n}, ${n / 2}), list ${list}, 2.5 dB`;
    return {
      name,
      code: polarCode({ n, frozen, list }),
      noise: 2.5,
      frames: 40_960 / n,
      peer: "gnuradio",
      call: [n, list, ...frozen],
    };
  };
  return [
    turbo(6144, 1),
    turbo(6144, -1, " (none stops early)"),
    turbo(1024, 1.5),
    ldpc("random (3, 6)", ldpcCode({ checks: regularChecks(1944) }), 2.5),
    ldpc("802.11n", ldpcCode({ n: 1944, k: 972 }), 2.5),
    ldpc("802.11n", ldpcCode({ n: 1944, k: 1620 }), 4),
    ldpc("802.11n", ldpcCode({ n: 648, k: 324 }), 2.5),
    ldpc("802.11n", ldpcCode({ n: 648, k: 540 }), 4.5),
    bch("its default form", 0),
    bch("its systematic form", 1),
    polar(1024, 8),
    polar(128, 8),
    polar(1024, 32),
  ];
}

function play(
  { name, code, noise, frames, peer, call }: Match,
  native: NativeDecoder | undefined,
  rounds: number,
): string[] {
  const { n, k, decodeSoft } = code;
  const random = createRandom(1);
  const channel = decodeSoft
    ? awgnChannel({ ebN0: noise, rate: k / n }, random)
    : bscChannel({ p: noise }, random);
  const messages = Array.from({ length: frames }, () => random.bytes(k).map((byte) => byte & 1));
  const words = messages.map((message) => code.encode(message));
  const soft = words.map((word) => channel.send(word));
  const hard = soft.map((values) => Uint8Array.from(values, (value) => Number(value < 0)));
  const decode = (frame: number): Decoded =>
    decodeSoft ? decodeSoft(soft[frame]) : code.decode(hard[frame]);
  const decodeAll = (): void => {
    for (let frame = 0; frame < frames; frame++) decode(frame);
  };
  const ourErrors = messages.filter(
    (message, frame) => !equalBytes(decode(frame).message ?? Uint8Array.of(), message),
  );

  // The first calls run before the engine has optimised them.
  time(decodeAll);
  let [ours, theirs, theirErrors] = [Number.POSITIVE_INFINITY, Number.POSITIVE_INFINITY, 0];
  for (let round = 0; round < rounds; round++) {
    ours = Math.min(ours, time(decodeAll));
    if (!native) continue;
    const { bits, seconds } = native(call, soft);
    theirs = Math.min(theirs, seconds);
    const expected = bits.length === frames * n ? words : messages;
    theirErrors = expected.filter(
      (right, frame) => !equalBytes(bits.subarray(frame * right.length, (frame + 1) * right.length), right),
    ).length;
  }
  const speed = (seconds: number): string => figure((frames * k) / seconds / 1e6);
  const compared = native
    ? [speed(theirs), figure(theirs / ours), `${ourErrors.length}, ${theirErrors} of ${frames}`]
    : ["absent"];
  return [name, PEER_NAMES[peer], speed(ours), ...compared];
}

const suite: Suite = {
  summary:
    "Turbo, LDPC, BCH and polar decoding on one thread, beside IT++ (libitpp-dev) and GNU Radio (gnuradio-dev)",
  needsFiles: false,
  run({ only, rounds, scratch }) {
    const chosen = matches(scratch).filter(({ name }) => isWanted(only, name));
    const drivers = new Map(
      [...new Set(chosen.map(({ peer }) => peer))].map((peer) => [peer, buildNative(peer, scratch)]),
    );
    printTable(
      "Decoding, in Mbit/s of data",
      ["", "peer", "bitloom", "peer's", "ratio", "wrong frames: ours, theirs"],
      chosen.map((match) => play(match, drivers.get(match.peer), rounds)),
    );
  },
};
export default suite;
