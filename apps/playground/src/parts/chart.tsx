import * as Plot from "@observablehq/plot";
import { type ReactNode, useEffect, useRef, useState } from "react";

export { Plot };

interface ChartProps {
  /** What it shows, for those who cannot see it. */
  readonly label: string;
  readonly options: Plot.PlotOptions;
  /** Each series' name, and its colour from the style sheet. */
  readonly legend?: readonly (readonly [string, string])[];
}

/** A plot that follows the width of its card and the colours of the theme. */
export function Chart({ label, options, legend = [] }: ChartProps): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(holder.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (width === 0) return;
    const plot = Plot.plot({
      width,
      height: Math.min(400, Math.max(280, 0.6 * width)),
      marginLeft: 48,
      marginTop: 30,
      marginBottom: 42,
      grid: true,
      ...options,
    });
    // Plot's own style element would break a strict content security policy. The style sheet has its rules.
    plot.querySelector("style")?.remove();
    plot.setAttribute("aria-hidden", "true");
    holder.current?.replaceChildren(plot);
  }, [width, options]);

  return (
    <figure className="chart">
      <div ref={holder} role="img" aria-label={label} />
      <figcaption>
        {legend.map(([name, colour]) => (
          <span key={name}>
            <i style={{ background: colour }} /> {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
