import {
  awgnChannel,
  errorRates,
  type Modulation,
  polarize,
  rayleighChannel,
  Simulation,
} from "@bitloom/channel";
import { createRegistry } from "bitloom";
import { readData } from "../channel/data-files.js";
import { isWanted, type Suite } from "../suite.js";
import { printTable } from "../table.js";

interface Curve {
  readonly settings: { readonly channel?: string };
  readonly points: readonly {
    readonly ebn0?: number;
    readonly esn0?: number;
    readonly fer: number;
    readonly ber: number;
  }[];
}

/** The frozen set is designed anew at each point. */
const designed = (list: number) => (ebN0: number) => {
  const frozen = polarize({ n: 2048, esN0: ebN0 - 10 * Math.log10(2) }).order.slice(0, 1024 - 32);
  return `polar:n=2048,list=${list},crc=CRC-32,frozen=${frozen.join("_")}`;
};

/** Each published curve's pipeline. For one with no code it is the modulation, and bit errors are compared. */
const SUBJECTS: Record<string, string | ((ebN0: number) => string) | { readonly modulation: Modulation }> = {
  "bch-255-191": "bch:n=255,k=191",
  "bch-1023-923": "bch:n=1023,k=923",
  "rs-127-111": "rs:m=7,parity=16",
  "polar-1024-512-sc": "polar:n=1024,k=512,list=1,chain=plain",
  "polar-uplink-128-64-scl8": "polar:n=128,k=64,list=8",
  "polar-uplink-1024-512-scl32": "polar:n=1024,k=512,list=32",
  "polar-pbch-scl8": "polar:n=864,k=32,list=8,chain=downlink",
  "polar-pbch-scl32": "polar:n=864,k=32,list=32,chain=downlink",
  "polar-2048-1024-ga-scl8": designed(8),
  "polar-2048-1024-ga-scl32": designed(32),
  "reed-muller-3-7-scl8": "reed-muller:r=3,m=7,list=8",
  "turbo-lte-6144": "turbo:k=6144,iterations=6",
  "turbo-lte-1024-rayleigh": "turbo:k=1024,iterations=6",
  "turbo-lte-2048-map": "turbo:k=2048,iterations=8",
  "ldpc-5g-1024-512-layered-spa": "ldpc-nr:n=1024,k=512,iterations=10",
  "ldpc-5g-12288-6144-layered-spa": "ldpc-nr:n=12288,k=6144,iterations=10",
  "ldpc-5g-12288-6144-layered-oms": "ldpc-nr:n=12288,k=6144,iterations=10",
  "ldpc-5g-1024-512-flooding-spa": "ldpc-nr:n=1024,k=512,iterations=40",
  qam16: { modulation: "qam16" },
  qam64: { modulation: "qam64" },
  psk8: { modulation: "psk8" },
  "bpsk-rayleigh": { modulation: "bpsk" },
  "qam16-rayleigh": { modulation: "qam16" },
};

const LEVELS = [1e-2, 1e-3];
/** A point sends the frames in which the published curve has this many errors. */
const ERRORS = 50;
const UNCODED_FRAMES = 500;
/** The broadcast channel's curves are by the energy of a QPSK symbol, which carries 64/864 data bits. */
const SYMBOL_TO_BIT = 10 * Math.log10(864 / 64);

/** Where a falling curve has an error rate, by a straight line through the logarithms of the nearest two points. */
function crossing(points: readonly [number, number][], rate: number): number {
  const below = points.findIndex(([, other]) => other < rate);
  const index = below < 0 ? points.length - 1 : Math.max(1, below);
  const [[left, high], [right, low]] = [points[index - 1], points[index]];
  return left + ((right - left) * Math.log(high / rate)) / Math.log(high / low);
}

/** Simulates where the published curve has the level, and reads off that curve how many dB our rate is worth. */
async function compare(name: string, { settings, points }: Curve, level: number): Promise<string> {
  const subject = SUBJECTS[name];
  const modulation = typeof subject === "object" ? subject.modulation : undefined;
  const measure = modulation ? "ber" : "fer";
  const published = points.map((point): [number, number] => [
    point.ebn0 ?? Number(point.esn0) + SYMBOL_TO_BIT,
    point[measure],
  ]);
  const ebN0 = crossing(published, level);
  const pipeline = typeof subject === "function" ? subject(ebN0) : modulation ? "store" : String(subject);
  const simulation = new Simulation((await createRegistry().load(pipeline)).resolve(pipeline).stages);
  const open = settings.channel === "rayleigh" ? rayleighChannel : awgnChannel;
  const tally = simulation.run({
    channel: (random, rate) => open({ ebN0, rate, modulation }, random),
    seed: 1,
    frames: Math.round((modulation ? UNCODED_FRAMES / 100 : ERRORS) / level),
  });
  const rates = errorRates(tally, simulation.frameBits);
  const loss = (rate: number): string => (ebN0 - crossing(published, rate)).toFixed(2);
  return tally.frameErrors > 0
    ? `${loss(rates[measure])} (${loss(rates[`${measure}High`])})`
    : `(${loss(rates.ferHigh)})`;
}

const suite: Suite = {
  summary:
    "Error rates of the modern codes and modulations, beside the published curves of modern-error-rates.json",
  needsFiles: true,
  async run({ corpora, only }) {
    const { curves } = readData<{ curves: Record<string, Curve> }>(corpora, "modern-error-rates.json");
    const rows: string[][] = [];
    for (const [name, curve] of Object.entries(curves).filter(([candidate]) => isWanted(only, candidate))) {
      const row = [name];
      for (const level of LEVELS) row.push(await compare(name, curve, level));
      rows.push(row);
      // The whole run takes minutes.
      console.error(row.join("  "));
    }
    printTable(
      "dB worse than published (at most, with 95% confidence)",
      ["", ...LEVELS.map((level) => `at ${level.toExponential()}`)],
      rows,
    );
  },
};
export default suite;
