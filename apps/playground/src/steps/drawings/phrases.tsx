import type { ReactNode } from "react";
import { ofKind, type Scene, soFar, spell } from "../scene.js";

const [CELL, TOP, HEIGHT] = [24, 56, 30];
const SHOWN = 32;
const ENTRIES = 60;

/** The window behind the present phrase, with an arc from what it copies, and any dictionary. */
export function Phrases({ scene }: { readonly scene: Scene }): ReactNode {
  const phrases = soFar(scene, "phrase");
  const { position = 0, symbols, distance, literals = 0, index: used } = phrases[phrases.length - 1];
  const end = position + symbols.length;
  const first = Math.max(0, Math.min(position - 8, Math.min(scene.input.length, end + 3) - SHOWN));
  const shown = scene.input.slice(first, first + SHOWN);
  const copied = distance ? symbols.length - literals : 0;
  const source = position - (distance ?? 0);
  const x = (at: number): number => 2 + CELL * Math.max(0, Math.min(SHOWN, at - first));
  const roleOf = (at: number): string => {
    if (at >= end) return "ahead";
    if (at >= position) return "phrase";
    return at >= source && at < source + copied ? "source" : "past";
  };
  const [from, to] = [source, position].map((start) => (x(start) + x(start + copied)) / 2);
  const entries = phrases.flatMap(({ entry }) => entry ?? []);

  return (
    <>
      <svg
        className="drawing window"
        viewBox={`0 0 ${CELL * SHOWN + 4} ${TOP + HEIGHT + 12}`}
        role="img"
        aria-label="The text, cut into phrases"
      >
        {shown.map((symbol, offset) => (
          <g
            key={first + offset}
            className={roleOf(first + offset)}
            transform={`translate(${x(first + offset)} ${TOP})`}
          >
            <rect width={CELL - 2} height={HEIGHT} rx={4} />
            <text x={CELL / 2 - 1} y={HEIGHT / 2}>
              {scene.letter(symbol)}
            </text>
          </g>
        ))}
        {phrases
          .slice(-SHOWN)
          .map(
            ({ position: start = 0, symbols: { length } }) =>
              start + length > first && (
                <line
                  key={start}
                  className="span"
                  x1={x(start) + 2}
                  x2={x(start + length) - 4}
                  y1={TOP + HEIGHT + 7}
                  y2={TOP + HEIGHT + 7}
                />
              ),
          )}
        {copied > 0 && (
          <g className="arc">
            <path d={`M${from} ${TOP - 3} C${from} 12 ${to} 12 ${to} ${TOP - 3} m-5 -7 l5 7 l5 -7`} />
            <text x={Math.max(60, (from + to) / 2)} y={11}>
              {copied} from {distance} back
            </text>
          </g>
        )}
      </svg>
      {ofKind(scene.steps, "phrase").some(({ entry }) => entry) && (
        <ul className="dictionary" aria-label="The dictionary">
          {entries.slice(-ENTRIES).map((entry, place) => (
            <li
              key={place}
              className={
                entry === phrases[phrases.length - 1].entry
                  ? "added"
                  : entry.index === used
                    ? "used"
                    : undefined
              }
            >
              <small>{entry.index}</small> {spell(scene, entry.symbols, 12)}
            </li>
          ))}
        </ul>
      )}
      <p className="hint">
        Lines mark the phrases so far. Blue is the present phrase or the new entry, and amber is what it
        repeats.
      </p>
    </>
  );
}
