import { deflateRawSync } from "node:zlib";
import { formatCount } from "@bitloom/core";
import { compressToUrl, createMessageCodec, decompressFromUrl, trainDictionary } from "@bitloom/messages";
import { bitloom, type Contender } from "../contenders.js";
import { readyTime } from "../messages/costs.js";
import { flushedDeflateSize, lzString, trainZstd, wasmZstd } from "../messages/peers.js";
import { type Coder, codeAll, type MessageSet, messageSets, totalSize } from "../messages/sets.js";
import type { Suite } from "../suite.js";
import { figure, printTable } from "../table.js";
import { race, time } from "../timing.js";

/** What `max` is timed on: this much of the files, joined. */
const LARGE_SIZE = 1_500_000;
const TRAINING_SIZE = 10_000_000;
const SHORT_TEXTS = {
  English: [
    "Good night",
    "Your parcel leaves the depot at noon.",
    "Five boxing wizards jump quickly; nobody watches.",
  ],
  Russian: [
    "Доброй ночи",
    "Посылка уйдёт со склада в полдень.",
    "Широкая электрификация южных губерний даст толчок.",
  ],
};

/** A way to code a set. It starts anew for each pass, since a session has a past. */
interface Entrant {
  encoder(): Coder;
  decoder(): Coder;
}

function alone({ encode, decode }: { encode: Coder; decode: Coder }): Entrant {
  return { encoder: () => encode, decoder: () => decode };
}

/** The size of a set, and the tasks that encode and decode it. */
function enter({ messages }: MessageSet, entrant: Entrant): { size: number; tasks: (() => void)[] } {
  const codes = codeAll(messages, entrant.encoder(), entrant.decoder());
  const pass = (coder: Coder, inputs: readonly Uint8Array[]): void => {
    for (const input of inputs) coder(input);
  };
  return {
    size: totalSize(codes),
    tasks: [() => pass(entrant.encoder(), messages), () => pass(entrant.decoder(), codes)],
  };
}

function beside(size: number, peer: string, peerSize: number | undefined): string[] {
  const compared = peerSize === undefined ? ["absent", ""] : [formatCount(peerSize), figure(size / peerSize)];
  return [formatCount(size), peer, ...compared];
}

function urlRow(name: string, texts: readonly string[]): string[] {
  const packed = texts.map((text) => compressToUrl(text));
  if (packed.some((url, index) => decompressFromUrl(url) !== texts[index]))
    throw new Error(`${name} fails its round trip through a URL.`);
  const peer = lzString();
  return [
    `${name}: compressToUrl`,
    ...beside(totalSize(packed), "lz-string", peer && totalSize(texts.map(peer))),
  ];
}

const suite: Suite = {
  summary:
    "Each file's lines as messages, with a dictionary, in a session and alone, beside zstd and deflate",
  needsFiles: true,
  async run({ corpora, joined, rounds, scratch }) {
    const sets = messageSets(corpora);
    const large = joined.subarray(0, LARGE_SIZE);
    const { codec: max } = bitloom("max") as Required<Contender>;
    const packed = max.encode(large);
    const maxTasks = [() => max.encode(large), () => max.decode(packed, large.length)];
    const sizes: string[][] = [];
    const costs: string[][] = [];
    const timed: { name: string; bytes: number; peer: string; tasks: (() => void)[] }[] = [
      { name: "max", bytes: large.length, peer: "max", tasks: maxTasks },
    ];

    for (const set of sets) {
      const { name, messages } = set;
      const dictionary = trainDictionary(set.samples);
      const zstd = trainZstd(set, scratch);
      const wasm = zstd && (await wasmZstd(zstd.dictionary));
      const plain = createMessageCodec({ check: 0 });
      const session = {
        encoder: () => plain.createEncoder().encode,
        decoder: () => plain.createDecoder().decode,
      };
      const bytes = totalSize(messages);
      const wasmName = `${name}: zstd-codec 3`;
      if (wasm) timed.push({ name: wasmName, bytes, peer: wasmName, tasks: enter(set, alone(wasm)).tasks });
      for (const [label, entrant, sizePeer, peerSize, speedPeer] of [
        ["small", alone(createMessageCodec({ dictionary })), "zstd -19, trained", zstd?.sizeAt(19), "max"],
        [
          "fast",
          alone(createMessageCodec({ dictionary, method: "fast" })),
          "zstd -3, trained",
          zstd?.sizeAt(3),
          wasmName,
        ],
        ["session", session, "flushed deflate", await flushedDeflateSize(messages), "max"],
        [
          "no dictionary",
          alone(plain),
          "raw deflate",
          totalSize(messages.map((each) => deflateRawSync(each))),
          "max",
        ],
      ] as const) {
        const { size, tasks } = enter(set, entrant);
        sizes.push([`${name}: ${label}`, ...beside(size, sizePeer, peerSize)]);
        timed.push({ name: `${name}: ${label}`, bytes, peer: speedPeer, tasks });
      }
      sizes.push(
        urlRow(
          name,
          messages.map((message) => String(Buffer.from(message))),
        ),
      );
      const ready = (["small", "fast"] as const).map((method) => figure(readyTime(dictionary, method)));
      costs.push([name, formatCount(dictionary.length), ...ready]);
    }
    for (const [language, texts] of Object.entries(SHORT_TEXTS))
      sizes.push(urlRow(`short ${language}`, texts));
    printTable(
      "Sizes. small and fast carry their checks",
      ["", "bytes", "peer", "its bytes", "ratio"],
      sizes,
    );

    const seconds = race(
      timed.flatMap(({ tasks }) => tasks),
      rounds,
    );
    const speeds = new Map(
      timed.map(({ name, bytes }, index) => [
        name,
        [0, 1].map((way) => bytes / seconds[2 * index + way] / 1e6),
      ]),
    );
    printTable(
      "Speeds in MB/s, and as multiples of the peer's",
      ["", "encode", "decode", "peer", "encode", "decode"],
      timed.map(({ name, peer }) => {
        const own = speeds.get(name) ?? [];
        const ratios = speeds.get(peer)?.map((speed, way) => figure(own[way] / speed)) ?? ["absent"];
        return [name, ...own.map(figure), ...(peer === name ? [] : [peer.replace(/.*: /, ""), ...ratios])];
      }),
    );

    printTable(
      "Dictionaries, and the milliseconds to a first message in a new process",
      ["", "bytes", "small", "fast"],
      costs,
    );
    const lines = sets.flatMap(({ samples, messages }) => [...samples, ...messages]);
    const many = Array.from({ length: Math.ceil(TRAINING_SIZE / totalSize(lines)) }, () => lines).flat();
    console.log(
      `\nTraining on ${formatCount(totalSize(many))} bytes takes ${figure(time(() => trainDictionary(many)))} s.`,
    );
  },
};
export default suite;
