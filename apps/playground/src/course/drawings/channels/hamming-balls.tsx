import type { ReactNode } from "react";
import type { DrawingProps } from "../../lesson.js";
import { useWidth } from "../../use-width.js";
import "./channels.css";

interface HammingBalls {
  readonly codewords: readonly string[];
  /** Every word of the space, with its distance from each codeword. */
  readonly space: readonly { readonly word: string; readonly distances: readonly number[] }[];
  /** The radius at the last step. */
  readonly reach: number;
}

declare module "../../lesson.js" {
  interface Drawings {
    "hamming-balls": HammingBalls;
  }
}

const [LETTER, LINE, GAP, LEAST_BALL, MOST_BALL] = [6.7, 15, 8, 150, 280];

/** Each codeword, with a ring of words for each distance up to the step. */
export default function Balls({
  data: { codewords, space, reach },
  step,
}: DrawingProps<HammingBalls>): ReactNode {
  const [holder, width] = useWidth();
  const textWidth = LETTER * codewords[0].length + 6;
  const wanted = Math.max(LEAST_BALL, 2 * textWidth * (reach + 0.5) + 12);
  /** The balls of at least this size that go in a row, with the rows as equal as may be. */
  const across = (least: number): number =>
    Math.ceil(codewords.length / Math.ceil(codewords.length / Math.max(1, Math.floor(width / least))));
  // The rings stand as far apart as the last step allows. Until then the balls are smaller, and more go in a row.
  const largest = Math.min(
    MOST_BALL,
    width / across(codewords.length > 4 ? LEAST_BALL : Math.min(MOST_BALL, wanted)),
  );
  const spacing = (largest - GAP) / (2 * reach + 1);
  const side = Math.floor(Math.max(textWidth, spacing * (2 * step + 1)) + GAP);
  const columns = across(side);
  const holders = (distances: readonly number[]): number =>
    distances.filter((distance) => distance <= step).length;
  const outside = space.filter(({ distances }) => holders(distances) === 0);
  return (
    <div ref={holder}>
      <svg
        className="drawing centred"
        width={side * columns}
        height={side * Math.ceil(codewords.length / columns)}
        role="img"
        aria-label={`Balls of radius ${step} around ${codewords.length} codewords`}
      >
        {codewords.map((codeword, ball) => (
          <g
            key={codeword}
            className="ball done"
            transform={`translate(${side * ((ball % columns) + 0.5)} ${side * (Math.floor(ball / columns) + 0.5)})`}
          >
            <circle className="wash" r={spacing * (step + 0.5)} />
            {Array.from({ length: step }, (_, index) => index + 1).map((distance) => {
              const ring = space.filter(({ distances }) => distances[ball] === distance);
              const radius = spacing * distance;
              const places = ring.map((_, index) => {
                const angle = (2 * Math.PI * index) / ring.length;
                return [radius * Math.sin(angle), -radius * Math.cos(angle)];
              });
              const apart = ([x, y]: number[], index: number): boolean =>
                index === 0 ||
                Math.abs(x - places[index - 1][0]) >= textWidth ||
                Math.abs(y - places[index - 1][1]) >= LINE;
              const spelt = spacing >= textWidth - 2 && places.every(apart);
              return (
                <g key={distance} className="ring">
                  <circle className="stroke" r={radius} strokeOpacity={0.3} />
                  {ring.map(({ word, distances }, index) => (
                    <g
                      key={word}
                      className={holders(distances) > 1 ? "word bad" : "word"}
                      transform={`translate(${places[index].join(" ")})`}
                    >
                      {spelt ? (
                        <>
                          <rect
                            className={holders(distances) > 1 ? "piece" : "wash"}
                            x={-textWidth / 2}
                            y={-LINE / 2}
                            width={textWidth}
                            height={LINE}
                            rx={4}
                          />
                          <text className="tiny">{word}</text>
                        </>
                      ) : (
                        <circle className="solid" r={Math.max(1, Math.min(4, (2.4 * radius) / ring.length))}>
                          <title>{word}</title>
                        </circle>
                      )}
                    </g>
                  ))}
                </g>
              );
            })}
            <text className="tiny" fontWeight={700}>
              {codeword}
            </text>
          </g>
        ))}
      </svg>
      <p className="hint">
        Each ring is one step further from its codeword. A red word is in more than one ball. In no ball:{" "}
        {outside.length} words.
      </p>
      <ul className="word-tiles" aria-label="The words in no ball">
        {outside.map(({ word }) => (
          <li key={word}>{word}</li>
        ))}
      </ul>
    </div>
  );
}
