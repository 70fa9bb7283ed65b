import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";

export { Plot };

/**
 * Draws a plot as a standalone SVG file. Import this module on demand, since it is large. Plot's legends
 * and titles are HTML, so label the curves with text marks.
 */
export function renderSvg(options: Plot.PlotOptions): string {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const svg = Plot.plot({ width: 720, height: 440, ...options, document, figure: false });
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background: white; color: #1b1e23; font-size: 12px");
  return `${svg.outerHTML}\n`;
}
