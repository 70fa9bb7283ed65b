import { Plot, renderSvg } from "../../plot.js";
import { channelOptions, chooseChannel } from "./channel-option.js";
import { baselines } from "./simulate-baselines.js";
import { axisName, type Result } from "./simulate-results.js";

const CURVES = [
  { name: "frame error rate", colour: "#d1495b", rate: "fer", low: "ferLow", high: "ferHigh" },
  { name: "bit error rate", colour: "#1f6fb2", rate: "ber", low: "berLow", high: "berHigh" },
] as const;
const GREY = "#6b7280";
const SAMPLES = 200;

/** Both error rates with their intervals, the uncoded curve, and the Shannon limit for the code's rate. */
export async function plotResults(given: readonly Result[]): Promise<string> {
  const results = given.toSorted((left, right) => left.at - right.at);
  const [{ pipeline, channel, rate, at: first }] = results;
  const choice = await chooseChannel(channel);
  const { uncoded, limit, limitName } = baselines(choice.model.id, channelOptions(choice, first), rate);

  const places = [...results.map(({ at }) => at), ...(limit === undefined ? [] : [limit])];
  const decibels = choice.model.id === "awgn";
  const logarithmic = !decibels && first > 0;
  const [least, most] = [Math.min(...places), Math.max(...places)];
  const margin = decibels ? 0.5 : 0.05 * most || 0.05;
  const [left, right] = logarithmic
    ? [least / 1.3, Math.min(1, most * 1.3)]
    : [decibels ? least - margin : 0, decibels ? most + margin : Math.min(1, most + margin)];
  const lowest = Math.min(0.1, ...results.map((result) => result.berLow || result.berHigh / 10));
  const bottom = 10 ** Math.floor(Math.log10(lowest));
  const reference = Array.from({ length: SAMPLES + 1 }, (_, index) => {
    const at = logarithmic
      ? left * (right / left) ** (index / SAMPLES)
      : left + ((right - left) * index) / SAMPLES;
    return [at, uncoded(at)];
  }).filter(([, ber]) => ber >= bottom && ber <= 1);

  const erring = results.filter(({ frameErrors }) => frameErrors > 0);
  const clean = results.filter(({ frameErrors }) => frameErrors === 0);
  const legend = [
    ...CURVES.map(({ name, colour }) => [`● ${name}, with 95% intervals`, colour]),
    ["– – uncoded bit error rate", GREY],
    ...(clean.length > 0 ? [["○ no errors seen: an upper bound", GREY]] : []),
  ];
  const corner = decibels ? "bottom-left" : "bottom-right";
  return renderSvg({
    marginTop: 56,
    marginLeft: 56,
    marginBottom: 44,
    grid: true,
    x: {
      label: axisName(channel),
      type: logarithmic ? "log" : "linear",
      domain: [left, right],
      tickFormat: "~g",
      labelAnchor: "center",
    },
    y: { label: null, type: "log", domain: [bottom, 1], ticks: decades(bottom), tickFormat: ".0e" },
    marks: [
      Plot.frame({ stroke: GREY }),
      Plot.text([`${pipeline}\nrate ${rate.toFixed(3)}, over ${channel}`], {
        frameAnchor: "top",
        dy: -46,
        lineHeight: 1.3,
        lineWidth: 58,
        textOverflow: "ellipsis",
      }),
      Plot.line(reference, { stroke: GREY, strokeDasharray: "5 4" }),
      limit !== undefined && [
        Plot.ruleX([limit], { strokeWidth: 2 }),
        Plot.text([[limit, bottom]], {
          text: () => `${limitName}: ${decibels ? `${limit.toFixed(2)} dB` : limit.toPrecision(3)}`,
          rotate: -90,
          textAnchor: "start",
          dx: decibels ? -9 : 9,
          dy: -8,
        }),
      ],
      CURVES.map(({ colour: stroke, rate: y, low, high }) => [
        Plot.ruleX(erring, { x: "at", y1: low, y2: high, stroke }),
        Plot.line(erring, { x: "at", y, stroke }),
        Plot.dot(erring, { x: "at", y, fill: stroke }),
        Plot.dot(clean, { x: "at", y: high, stroke }),
      ]),
      legend.map(([text, fill], index) =>
        Plot.text([text], {
          frameAnchor: corner,
          fill,
          stroke: "white",
          dx: decibels ? 70 : -70,
          dy: -16 * (legend.length - index) + 6,
        }),
      ),
    ]
      .flat(3)
      .filter((mark) => mark !== false),
  });
}

function decades(bottom: number): number[] {
  return Array.from({ length: 1 - Math.round(Math.log10(bottom)) }, (_, index) => Number(`1e-${index}`));
}
