// Targets of the mutation run: what the command reads from its arguments and from files that people write.

import { channelModels } from "@bitloom/channel";
import { createRandom } from "@bitloom/core";
import { Fraction } from "@bitloom/entropy-coders";
import { namedChannels, namedDensities, namedSources } from "@bitloom/measures/named";
import { readCodewords, readMatrix, readStochasticMatrix, readWeights } from "@bitloom/measures/tables";
import { chooseNamed, readMessage, resolveOptions } from "@bitloom/registry";
import { expect } from "vitest";
import { rangeArgument, sizeArgument } from "../apps/cli/src/arguments.js";
import { channelOptions, chooseChannel } from "../apps/cli/src/commands/channel/channel-option.js";
import {
  countArgument,
  pointsArgument,
  shardArgument,
  shardFrames,
} from "../apps/cli/src/commands/channel/simulate-arguments.js";
import { mergeRows, parseShard } from "../apps/cli/src/commands/channel/simulate-merge.js";
import { gatherWeights } from "../apps/cli/src/commands/coding/weight-sources.js";
import { numberArgument } from "../apps/cli/src/commands/named.js";
import { UsageError } from "../apps/cli/src/failure.js";

export const isBadUsage = (error) =>
  error instanceof UsageError || error.code === "commander.invalidArgument";

const asFile = (name, samples, read) => ({
  name,
  text: true,
  seeds: () => samples().map((sample) => Buffer.from(sample)),
  read,
});

export const asText = (name, samples, read) =>
  asFile(name, samples, (bytes) => read(Buffer.from(bytes).toString()));

const expectFinite = (numbers) => expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);

const MATRICES = [
  "0.75,0.25\n0,1\n",
  "A channel\n\ninput;0;?;1\n0;0,9;0,1;0\n1;0;10 %;9/10\n\nSource: the lab\n",
  '"V1" "V2"\n"1" 0.75 2.5e-1\n"2" 0 1\n',
  "# remark\n\ta\tb\tTotal\tnote\na\t0.333\t0.667\t1\tgood\nb\t0\t1\t1\tbad\n",
  "| x | a | b |\n|---|---|---|\n| a | ¾ | ¼ |\n| b | 0 | 1 |\n",
  '{"name": "Z", "matrix": [["", "x", "y"], ["a", 0.75, 0.25], ["b", 0, 1]]}',
  '[{"x": 0.75, "in": "a", "y": "1/4"}, {"in": "b", "x": 0, "y": 1}]',
  Buffer.from("\ufeffsep=;\r\n;é;b\r\né;0,75;0,25\r\nb;0;1\r\n", "utf16le"),
];

const WEIGHTS = [
  "5 3 2",
  "1/3\n1/6\n50%\n",
  "count,symbol,remark\n5,a,common\n3,b c,\n8,Total,\n",
  "Table 1\na: 5\nb = 3\n",
  "a;1.234,5\nb;1 000\n",
  "1 2 3\n.5 .3 .2\n",
  '{"weights": {"a": 0.10, "b": "9/10"}}',
  '[["a", 1], ["b", 2]]',
  ',symbol,count,probability\n0,a,"12,500",0.926\n1,b,1000,0.074\n',
];

function tables() {
  const expectMatrix = ({ rows }) => {
    expectFinite(rows.flatMap((row) => [...row]));
    expect([...new Set(rows.map((row) => row.length))]).toEqual([rows[0].length || "some columns"]);
    return rows;
  };
  return [
    asFile(
      "transition matrices",
      () => MATRICES,
      (bytes) => {
        for (const row of expectMatrix(readStochasticMatrix(bytes)))
          expect(row.reduce((sum, value) => sum + value)).toBeCloseTo(1, 9);
      },
    ),
    asFile(
      "matrices of either sign",
      () => MATRICES,
      (bytes) => expectMatrix(readMatrix(bytes, { signed: true })),
    ),
    asFile(
      "weight files",
      () => WEIGHTS,
      (bytes) => {
        const { values, texts } = readWeights(bytes);
        expectFinite([...values]);
        expect([values.some((value) => value > 0), texts.length]).toEqual([true, values.length]);
      },
    ),
    asFile(
      "a chosen column",
      () => [
        ",symbol,count,p\n0,a,5,0.5\n1,b,3,0.1\n",
        '[{"symbol": "a", "count": 5, "p": 1}, {"symbol": "b", "count": 3, "p": 1}]',
      ],
      (bytes) => expectFinite([...readWeights(bytes, { columns: ["count"] }).values]),
    ),
    asFile(
      "files of codewords",
      () => ["symbol,codeword\na,00\nb,01\n", "00\n11\n", '{"symbols": ["a", "b"], "words": ["0", "1"]}'],
      (bytes) => expect(readCodewords(bytes).words.filter((word) => typeof word !== "string")).toEqual([]),
    ),
  ];
}

function shards() {
  const counts = { at: 3, frames: 50, frameErrors: 4, bitErrors: 9, squaredBitErrors: 25 };
  const run = {
    pipeline: "golay",
    channel: "awgn",
    seed: 7,
    frameBits: 12,
    rate: 0.52,
    shards: 2,
    totalFrames: 100,
  };
  const rows = [1, 2].map((shard) => ({ ...counts, ...run, shard }));
  const samples = () => [
    rows.map((row) => JSON.stringify([row])).join("\n"),
    rows.map((row) => `${Object.keys(row)}\n${Object.values(row)}\n`).join(""),
  ];
  return asFile("the shards of a simulation", samples, (bytes) => {
    for (const { ber, berLow, berHigh, fer, ferLow, ferHigh } of mergeRows(parseShard(bytes, "shards")))
      expect(
        [ber, berLow, berHigh, fer, ferLow, ferHigh].filter((rate) => !(rate >= 0 && rate <= 1)),
      ).toEqual([]);
  });
}

function namedModels() {
  const binary = ["bsc:p=0.1", "bec:p=1e-3", "bsec:p=0.1,e=0.2", "awgn:ebN0=-2,decisions=hard"];
  const choose = (text, kinds) => {
    const [kind, given] = chooseNamed(text, kinds, "kind");
    return [kind, resolveOptions(kind, given)];
  };
  return [
    asText(
      "channels to send through",
      () => [...binary, "burst:p=0.01,length=20,bad=0.5,good=0", "matrix:rows=0.9_0.1_0/0_0.1_0.9"],
      async (text) => {
        const choice = await chooseChannel(text);
        const channel = choice.model.open(channelOptions(choice), createRandom(1));
        expect(channel.damage(new Uint8Array(64)).bytes.length).toBe(64);
        expect(channel.send(new Uint8Array(64)).includes(Number.NaN)).toBe(false);
      },
    ),
    asText(
      "channels with a capacity",
      () => [
        ...binary,
        "z:p=0.5",
        "wideband:power=3,noise=2",
        "symmetric:size=4,p=0.1",
        "gaussian:snr=9,bandwidth=3400",
        "parallel:noise=1_2_4,power=3",
        "coloured:a=1.6_-0.9,power=1",
      ],
      (text) => {
        const [kind, options] = choose(text, namedChannels(channelModels()));
        expect(kind.solve(options, 1).capacity).toBeGreaterThanOrEqual(0);
      },
    ),
    asText(
      "densities",
      () => [
        "gaussian:variance=4,mean=1",
        "generalized:shape=0.7",
        "exponential:rate=2",
        "uniform:low=-1,high=3",
      ],
      (text) => {
        const [kind, options] = choose(text, namedDensities());
        expectFinite([kind.open(options).entropy]);
      },
    ),
    asText(
      "sources",
      () => [
        "binary:p=0.2",
        "uniform:size=5",
        "gaussian:variance=4",
        "generalized:shape=1,variance=2",
        "vector:variances=4_1/2_0.1",
        "correlated:k=1_0.4",
        "autoregressive:a=0.9,innovation=2",
      ],
      (text) => {
        const [kind, options] = choose(text, namedSources());
        expect(kind.curve(options).rate(0.1)).toBeGreaterThanOrEqual(0);
      },
    ),
  ];
}

function commandArguments() {
  const expectCounts = (values) =>
    expect(values.filter((value) => !(Number.isSafeInteger(value) && value >= 0))).toEqual([]);
  return [
    asText(
      "sizes",
      () => ["4096", "1.5M", "2 GiB"],
      (text) => expectCounts([sizeArgument(text)]),
    ),
    asText(
      "ranges",
      () => ["1K:2M", "100:", ":4K"],
      (text) => {
        const { start = 0, end = start } = rangeArgument(text);
        expectCounts([start, end - start]);
      },
    ),
    asText(
      "points",
      () => ["3,4,-5e-1", "0:0.5:6,7:9"],
      (text) => expectFinite(pointsArgument(text)),
    ),
    asText(
      "counts",
      () => ["5000", "1e6"],
      (text) => expectCounts([countArgument(text) - 1]),
    ),
    asText(
      "shard numbers",
      () => ["2/8"],
      (text) => expectCounts(shardFrames(shardArgument(text), 1000)),
    ),
    asText(
      "rates",
      () => ["0.25", "1/4", "25%", "1e-6"],
      (text) => expectFinite([numberArgument(text)]),
    ),
    asText(
      "fractions",
      () => ["1/3", "-0.125", "2.5e-3", "25%"],
      (text) => expect(Fraction.parse(text).denominator).toBeGreaterThan(0n),
    ),
    asText(
      "weights as arguments",
      () => ["a=1/3\nb=0.5\n2, 7"],
      async (text) =>
        expect((await gatherWeights([...text.split("\n"), "last=1"], {})).weights.length).toBeGreaterThan(0),
    ),
    asText(
      "texts over an alphabet",
      () => ["abé\nbaébba"],
      (text) => {
        const [letters, message = ""] = text.split("\n");
        const { symbols, alphabetSize } = readMessage(message, letters);
        expect(symbols.filter((symbol) => symbol >= alphabetSize).length).toBe(0);
      },
    ),
  ];
}

export const commandReaders = () => [...tables(), shards(), ...namedModels(), ...commandArguments()];
