import { baselines } from "@bitloom/measures/named";
import { Plot, renderSvg } from "../../plot.js";
import { type ChannelChoice, channelOptions } from "./channel-option.js";
import { axisName, byPipeline, type Result } from "./simulate-results.js";

/** One line of the plot, with the line of the legend that names it. */
interface Curve {
  readonly name: string;
  readonly colour: string;
  readonly measure: "fer" | "ber";
  readonly results: readonly Result[];
}

const COLOURS = [
  "#d1495b",
  "#1f6fb2",
  "#2a8a5c",
  "#d98e04",
  "#7b4fa3",
  "#00949e",
  "#8c564b",
  "#d36fb3",
  "#7a8500",
  "#111827",
];
const GREY = "#6b7280";
const SAMPLES = 200;
const LINE_HEIGHT = 16;
const AXIS_MARGIN = 44;
const FRAME_HEIGHT = 340;

/** One code shows both of its error rates. Several show their frame error rates. */
function curvesOf(codes: readonly Result[][]): Curve[] {
  if (codes.length === 1) {
    return [
      { name: "frame error rate, with 95% intervals", colour: COLOURS[0], measure: "fer", results: codes[0] },
      { name: "bit error rate, with 95% intervals", colour: COLOURS[1], measure: "ber", results: codes[0] },
    ];
  }
  return codes.map((results, index) => {
    const [{ pipeline, targetGap }] = results;
    const name = `${targetGap === undefined ? "" : `${targetGap.toFixed(2)} dB: `}${pipeline}`;
    return { name, colour: COLOURS[index % COLOURS.length], measure: "fer", results };
  });
}

function domainOf(places: readonly number[], decibels: boolean, logarithmic: boolean): [number, number] {
  const [least, most] = [Math.min(...places), Math.max(...places)];
  if (decibels) return [least - 0.5, most + 0.5];
  const ceiling = most > 1 ? Number.POSITIVE_INFINITY : 1;
  if (logarithmic) return [least / 1.3, Math.min(ceiling, most * 1.3)];
  return [Math.min(0, least), Math.min(ceiling, most + (0.05 * Math.abs(most) || 0.05))];
}

/** Error rates with their intervals, and the Shannon limit for each code's rate. One code has the uncoded curve too. */
export async function plotResults(given: readonly Result[], choice: ChannelChoice): Promise<string> {
  const codes = byPipeline(given).map((results) => results.toSorted((left, right) => left.at - right.at));
  const curves = curvesOf(codes);
  const [{ pipeline, channel, rate, at: first }] = given;
  const { parameter } = choice.model;
  const options = channelOptions(choice, parameter ? first : undefined);
  const bases = codes.map(([result]) => baselines(choice.model, options, result.rate));
  const limits = bases.flatMap(({ limit }, index) =>
    limit === undefined ? [] : { limit, colour: curves[index].colour },
  );
  const single = codes.length === 1;
  const { limitName, uncoded } = bases[0];

  const decibels = parameter === "ebN0";
  const places = [...given.map(({ at }) => at), ...limits.map(({ limit }) => limit)];
  const logarithmic = !decibels && Math.min(...places) > 0;
  const [left, right] = domainOf(places, decibels, logarithmic);
  const lows = curves.flatMap(({ measure, results }) =>
    results.map((result) => result[`${measure}Low`] || result[`${measure}High`] / 10),
  );
  const bottom = 10 ** Math.floor(Math.log10(Math.min(0.1, ...lows)));
  const reference = Array.from({ length: single && uncoded ? SAMPLES + 1 : 0 }, (_, index) => {
    const at = logarithmic
      ? left * (right / left) ** (index / SAMPLES)
      : left + ((right - left) * index) / SAMPLES;
    return [at, uncoded?.(at) ?? 0];
  }).filter(([, ber]) => ber >= bottom && ber <= 1);

  const target = given.find(({ targetGap }) => targetGap !== undefined)?.target;
  const distances = target ? `, and each code's distance from the limit at ${target.toExponential()}` : "";
  const title = single
    ? `${pipeline}\nrate ${rate.toFixed(3)}, over ${channel}`
    : `Frame error rates with 95% intervals${distances}\nover ${channel}`;
  const legend = [
    ...curves.map(({ name, colour }) => [`● ${name}`, colour]),
    ...(reference.length > 0 ? [["– – uncoded bit error rate", GREY]] : []),
    ...(given.some(({ frameErrors }) => frameErrors === 0)
      ? [["○ no errors seen: an upper bound", GREY]]
      : []),
  ];
  const marginBottom = AXIS_MARGIN + LINE_HEIGHT * (legend.length + 0.5);
  const shown = [
    ...new Set(
      limits
        .map(({ limit }) => limit)
        .sort((one, other) => one - other)
        .map((limit) => (decibels ? limit.toFixed(2) : limit.toPrecision(3))),
    ),
  ];
  const range = shown.length > 1 ? `${shown[0]} to ${shown.at(-1)}` : shown[0];
  return renderSvg({
    height: FRAME_HEIGHT + 56 + marginBottom,
    marginTop: 56,
    marginLeft: 56,
    marginBottom,
    grid: true,
    x: {
      label: axisName(parameter),
      type: logarithmic ? "log" : "linear",
      domain: [left, right],
      tickFormat: "~g",
      labelAnchor: "center",
      labelOffset: 36,
    },
    y: { label: null, type: "log", domain: [bottom, 1], ticks: decades(bottom), tickFormat: ".0e" },
    marks: [
      Plot.frame({ stroke: GREY }),
      Plot.text([title], {
        frameAnchor: "top",
        dy: -46,
        lineHeight: 1.3,
        lineWidth: 58,
        textOverflow: "ellipsis",
      }),
      Plot.line(reference, { stroke: GREY, strokeDasharray: "5 4" }),
      ...limits.map(({ limit, colour }) =>
        Plot.ruleX([limit], { strokeWidth: 2, stroke: shown.length > 1 ? colour : "currentColor" }),
      ),
      Plot.text(
        limits.length > 0
          ? [[(decibels ? Math.min : Math.max)(...limits.map(({ limit }) => limit)), bottom]]
          : [],
        {
          text: () => `${limitName}: ${range}${decibels ? " dB" : ""}`,
          rotate: -90,
          textAnchor: "start",
          dx: decibels ? -9 : 9,
          dy: -8,
        },
      ),
      ...curves.flatMap(({ colour: stroke, measure: y, results }) => {
        const erring = results.filter(({ frameErrors }) => frameErrors > 0);
        const clean = results.filter(({ frameErrors }) => frameErrors === 0);
        return [
          Plot.ruleX(erring, { x: "at", y1: `${y}Low`, y2: `${y}High`, stroke }),
          Plot.line(erring, { x: "at", y, stroke }),
          Plot.dot(erring, { x: "at", y, fill: stroke }),
          Plot.dot(clean, { x: "at", y: `${y}High`, stroke }),
        ];
      }),
      ...legend.map(([text, fill], index) =>
        Plot.text([text], {
          frameAnchor: "bottom-left",
          fill,
          dy: AXIS_MARGIN + LINE_HEIGHT * (index + 1),
          lineWidth: 50,
          textOverflow: "ellipsis",
        }),
      ),
    ],
  });
}

function decades(bottom: number): number[] {
  return Array.from({ length: 1 - Math.round(Math.log10(bottom)) }, (_, index) => Number(`1e-${index}`));
}
