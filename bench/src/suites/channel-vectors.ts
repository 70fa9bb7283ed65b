import {
  bchCode,
  crc,
  nrLdpcCode,
  polarCode,
  ReedSolomon,
  type SoftCode,
  toBits,
  turboCode,
} from "@bitloom/channel";
import { readData } from "../channel/data-files.js";
import type { Suite } from "../suite.js";
import { printTable } from "../table.js";

/** The fields of all sections' cases together. */
interface Case {
  readonly k: number;
  readonly n: number;
  readonly e: number;
  readonly z: number;
  readonly m: number;
  readonly qm: number;
  readonly parity: number;
  readonly baseGraph: 1 | 2;
  readonly inputInterleaver: boolean;
  readonly polynomial: string;
  readonly crc: string;
  readonly input: string;
  readonly output: string;
}

interface CyclicVectors {
  readonly n: number;
  readonly k: number;
  readonly t: number;
  readonly fieldPolynomial?: string;
  readonly generator: string;
  readonly mask: string;
  readonly pairs: readonly [string, string][];
}

type Vectors = Record<string, { readonly cases: readonly Case[]; readonly codes: readonly CyclicVectors[] }>;
type CrcModel = [string, number, string, string, boolean, boolean, string, string, string, string[]];

const bitsOf = (hex: string, count: number): Uint8Array => toBits(Buffer.from(hex, "hex")).subarray(0, count);
const same = (left: ArrayLike<number> | undefined, right: ArrayLike<number>): boolean =>
  String(left) === String(right);

/** The code must give the word, and decode it again. */
function holds(code: SoftCode, { input, output }: Case, message = bitsOf(input, code.k)): boolean {
  const word = bitsOf(output, code.n);
  return same(code.encode(message), word) && same(code.decode(word).message, message);
}

const CHECKS: Record<string, (vector: Case) => boolean> = {
  ldpc(vector) {
    const code = nrLdpcCode({ n: vector.n, k: vector.k });
    return code.baseGraph === vector.baseGraph && code.z === vector.z && holds(code, vector);
  },
  ldpcWholeWord: (vector) =>
    holds(nrLdpcCode({ n: vector.n, k: vector.k, baseGraph: vector.baseGraph, z: vector.z }), vector),
  ldpcTransportBlock(vector) {
    const message = crc("CRC-16/5G").encode(bitsOf(vector.input, vector.k));
    return holds(nrLdpcCode({ n: vector.n, k: message.length, bitsPerSymbol: vector.qm }), vector, message);
  },
  polar: (vector) => holds(polarCode({ n: vector.e, k: vector.k }), vector),
  polarKernel: (vector) =>
    holds(
      polarCode({ n: vector.n, k: vector.k, chain: "plain", inputInterleaver: vector.inputInterleaver }),
      vector,
    ),
  turbo: (vector) => holds(turboCode({ k: vector.k }), vector),
  reedSolomon({ m, polynomial, parity, input, output }) {
    const code = new ReedSolomon({ m, polynomial: Number(polynomial), parity, firstRoot: 1 });
    const digits = new RegExp(`.{${Math.ceil(m / 4)}}`, "g");
    const [message, rest] = [input, output].map((hex) =>
      Array.from(hex.match(digits) ?? [], (symbol) => Number(`0x${symbol}`)),
    );
    return same(m > 8 ? code.encode(Uint16Array.from(message)) : code.encode(Uint8Array.from(message)), [
      ...message,
      ...rest,
    ]);
  },
  crc5g({ crc: name, k, input, output }) {
    const code = crc(
      name.replace(/^CRC(\d+)([A-C]?)$/, (_, width, letter) => `CRC-${width}/5G${letter && `-${letter}`}`),
    );
    return same(code.encode(bitsOf(input, k)).subarray(k), bitsOf(output, code.width));
  },
};

function checkCyclic({ n, k, t, fieldPolynomial, generator, mask, pairs }: CyclicVectors): boolean[] {
  const code = bchCode(fieldPolynomial ? { n, k } : { n, generator: BigInt(generator) });
  const binary = (value: number, count: number): string => value.toString(2).padStart(count, "0");
  return pairs.map(
    ([message, word]) =>
      code.t === t &&
      code.encode(binary(Number(message), k)).join("") === binary(Number(word) ^ Number(mask), n),
  );
}

function checkCrc([
  name,
  width,
  poly,
  init,
  reflectIn,
  reflectOut,
  xorOut,
  check,
  ,
  aliases,
]: CrcModel): boolean {
  const parameters = {
    width,
    polynomial: BigInt(poly),
    init: BigInt(init),
    reflectIn,
    reflectOut,
    xorOut: BigInt(xorOut),
  };
  return [name, ...aliases, parameters].every(
    (settings) => BigInt(crc(settings).checksum(Buffer.from("123456789"))) === BigInt(check),
  );
}

const suite: Suite = {
  summary: "The standards' test vectors, from channel-code-vectors.json and crc-catalogue.json",
  needsFiles: true,
  run({ corpora }) {
    const vectors = readData<Vectors>(corpora, "channel-code-vectors.json");
    const results: [string, boolean[]][] = [
      ...Object.entries(CHECKS).map(([name, check]): [string, boolean[]] => [
        name,
        vectors[name].cases.map(check),
      ]),
      ["bch", vectors.bch.codes.flatMap(checkCyclic)],
      ["named CRCs", readData<{ models: CrcModel[] }>(corpora, "crc-catalogue.json").models.map(checkCrc)],
    ];
    printTable(
      "Vectors",
      ["", "right", "of"],
      results.map(([name, list]) => [name, String(list.filter(Boolean).length), String(list.length)]),
    );
    if (results.some(([, list]) => list.includes(false))) throw new Error("some vectors are wrong.");
  },
};
export default suite;
