import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { awgnChannel, errorRates, Simulation } from "@bitloom/channel";
import { formatCount } from "@bitloom/core";
import { createRegistry } from "bitloom";
import { type Curve, PUBLISHED } from "../channel/published.js";
import { isWanted, type Suite } from "../suite.js";
import { printTable } from "../table.js";

interface Measured {
  readonly name: string;
  readonly ebN0: number;
  readonly published: number;
  readonly rate: number;
  readonly low: number;
  readonly high: number;
  readonly errors: number;
}

/** A point stops at this many frame errors, or at this many data bits. */
const ERRORS = 500;
const BITS = 1e8;
const SOURCES = { fer: "AFF3CT", ber: "libfec" } as const;
const TITLES = { fer: "Frame error rate", ber: "Bit error rate" } as const;

function measureCurve({ name, pipeline, decisions, measure, points }: Curve): Measured[] {
  const simulation = new Simulation(createRegistry().resolve(pipeline).stages);
  return points.map(([ebN0, published], seed) => {
    const tally = simulation.run({
      channel: (random, rate) => awgnChannel({ ebN0, rate, decisions }, random),
      seed,
      frames: Math.ceil(BITS / simulation.frameBits),
      errors: ERRORS,
    });
    const rates = errorRates(tally, simulation.frameBits);
    const [rate, low, high] = [rates[measure], rates[`${measure}Low`], rates[`${measure}High`]];
    return { name, ebN0, published, rate, low, high, errors: tally.frameErrors };
  });
}

async function plot(measure: Curve["measure"], curves: readonly Measured[][]): Promise<string> {
  const { Plot, renderSvg } = await import("../../../apps/cli/src/plot.js");
  const points = curves.flat();
  return renderSvg({
    height: 400,
    marginTop: 36,
    marginLeft: 56,
    marginBottom: 44,
    inset: 12,
    grid: true,
    x: { label: "Eb/N0 (dB)", labelAnchor: "center" },
    y: {
      label: `${TITLES[measure]}: lines are Bitloom with 95% intervals, circles are ${SOURCES[measure]}`,
      type: "log",
      tickFormat: ".0e",
      ticks: 5,
    },
    color: { range: ["#d1495b", "#1f6fb2", "#2a8a5c"] },
    marks: [
      Plot.line(points, { x: "ebN0", y: "rate", stroke: "name" }),
      Plot.ruleX(points, { x: "ebN0", y1: "low", y2: "high", stroke: "name" }),
      Plot.dot(points, { x: "ebN0", y: "published", stroke: "name", r: 4 }),
      Plot.text(
        curves.map((curve) => curve[curve.length - 1]),
        { x: "ebN0", y: "rate", text: "name", fill: "name", textAnchor: "end", dx: -12 },
      ),
    ],
  });
}

const suite: Suite = {
  summary: "Error rates over BPSK in Gaussian noise, beside published curves",
  needsFiles: false,
  async run({ only, plots }) {
    const chosen = PUBLISHED.filter(({ pipeline }) => isWanted(only, pipeline));
    for (const measure of ["fer", "ber"] as const) {
      const curves = chosen.filter((curve) => curve.measure === measure).map(measureCurve);
      if (curves.length === 0) continue;
      printTable(
        TITLES[measure],
        ["", "Eb/N0", "frame errors", "bitloom", SOURCES[measure], "ratio"],
        curves
          .flat()
          .map(({ name, ebN0, errors, rate, published }) => [
            name,
            String(ebN0),
            formatCount(errors),
            rate.toExponential(2),
            published.toExponential(2),
            (rate / published).toFixed(2),
          ]),
      );
      if (plots === undefined) continue;
      mkdirSync(plots, { recursive: true });
      writeFileSync(join(plots, `channel-${measure}.svg`), await plot(measure, curves));
    }
  },
};
export default suite;
