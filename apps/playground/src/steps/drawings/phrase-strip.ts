import { ofKind, type Scene, soFar, spell } from "../scene.js";
import type { Cell, Strip } from "./letter-strip.js";

const [MOST_CELLS, AHEAD, MOST_ENTRIES, ENTRY_LETTERS] = [128, 24, 100, 12];

export const PHRASES_HINT: string =
  "Lines cut the text into phrases. Blue is the present phrase or the new entry, and amber is what it repeats.";

/** The text around the present phrase of a Lempel-Ziv parse, what it copies, and the entries made so far. */
export function phraseStrip(scene: Scene): Strip {
  const phrases = soFar(scene, "phrase");
  const present = phrases.at(-1);
  const { position = 0, symbols = [], distance, literals = 0, index: used } = present ?? {};
  const first = Math.max(0, Math.min(scene.input.length, position + AHEAD) - MOST_CELLS);
  const [source, copied] = [position - (distance ?? 0), distance ? symbols.length - literals : 0];
  const cuts = new Set(phrases.map((phrase) => phrase.position));
  const roleOf = (at: number): Cell["role"] => {
    if (at >= position) return at < position + symbols.length ? "present" : "ahead";
    return at >= source && at < source + copied ? "source" : "past";
  };
  const entries = phrases.flatMap(({ entry }) => entry ?? []).slice(-MOST_ENTRIES);
  return {
    cells: scene.input.slice(first, first + MOST_CELLS).map((symbol, offset) => ({
      text: scene.letter(symbol),
      role: roleOf(first + offset),
      cut: cuts.has(first + offset),
    })),
    arc: copied > 0 && source >= first ? { from: source - first, to: position - first } : undefined,
    entries: ofKind(scene.steps, "phrase").some(({ entry }) => entry)
      ? entries.map((entry) => ({
          index: entry.index,
          text: spell(scene, entry.symbols, ENTRY_LETTERS),
          role: entry === present?.entry ? "added" : entry.index === used ? "used" : undefined,
        }))
      : undefined,
  };
}
