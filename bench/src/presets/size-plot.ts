import type { Result } from "../contest.js";

interface Point {
  readonly name: string;
  readonly direction: string;
  readonly speed: number;
  readonly bitsPerByte: number;
  readonly colour: string;
}

/** Draws size against speed, for compressing and for restoring. `original` is the size of all the corpora. */
export async function plotSizeAgainstSpeed(results: readonly Result[], original: number): Promise<string> {
  const { Plot, renderSvg } = await import("../../../apps/cli/src/plot.js");
  // auto mostly runs default's pipeline, so its label would hide that one.
  const shown = results.filter(({ name }) => name !== "bitloom auto");
  const points = shown.flatMap(({ name, sizes, encode, decode }): Point[] => {
    const bitsPerByte = (8 * sizes.reduce((sum, size) => sum + size, 0)) / original;
    const point = { name, bitsPerByte, colour: name.startsWith("bitloom") ? "#c2410c" : "#475569" };
    return [
      { ...point, direction: "compressing", speed: encode },
      { ...point, direction: "restoring", speed: decode },
    ];
  });
  const channels = { x: "speed", y: "bitsPerByte", fy: "direction", fill: "colour" };
  const labels = (ours: boolean): ReturnType<typeof Plot.text> =>
    Plot.text(
      points.filter(({ name }) => name.startsWith("bitloom") === ours),
      { ...channels, text: "name", dy: ours ? 13 : -11, fontWeight: ours ? "bold" : "normal" },
    );
  return renderSvg({
    height: 720,
    marginRight: 90,
    marginBottom: 44,
    inset: 36,
    grid: true,
    x: { type: "log", label: "MB/s in process, on one thread", tickFormat: "~g" },
    y: { label: "bits per byte (lower is better)" },
    fy: { label: null },
    color: { type: "identity" },
    marks: [
      Plot.frame({ stroke: "#cbd5e1" }),
      Plot.dot(points, { ...channels, r: 4 }),
      labels(true),
      labels(false),
    ],
  });
}
