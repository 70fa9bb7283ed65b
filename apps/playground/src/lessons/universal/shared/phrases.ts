import type { PhraseEvent } from "@bitloom/core";
import type { Run } from "../../../course/lesson.js";
import { PHRASES_HINT, phraseStrip } from "../../../steps/drawings/phrase-strip.js";
import { ofKind } from "../../../steps/scene.js";
import { traceOf } from "../../stages.js";
import type { Text } from "../../texts.js";
import { count, quote } from "../../wording.js";
import { besideEntropy } from "./long-run.js";

/** A phrase, with what it copies and what it spells out, each quoted or else empty. */
export type Told = PhraseEvent & { readonly copy: string; readonly spelt: string };

interface Method {
  readonly stage: string;
  readonly opening: string;
  readonly remark: string;
  /** The entries that the dictionary starts with. */
  readonly entries?: readonly { index: number; text: string }[];
  /** How many letters back a copy may start. Those beyond it are drawn faint. */
  readonly window?: number;
  tell(phrase: Told): string;
}

/** Steps through the phrases of a Lempel-Ziv stage. */
export function stepPhrases(
  text: Text,
  { stage, opening, remark, entries, window = text.symbols.length, tell }: Method,
): Run {
  const { steps, input, bits } = traceOf(stage, text);
  const phrases = ofKind(steps, "phrase");
  const strips = [undefined, ...phrases].map((phrase, step) => {
    const strip = phraseStrip({
      input,
      steps: phrases,
      at: step - 1,
      letter: (symbol) => text.letters[symbol],
    });
    const first = entries?.map((entry) => ({
      ...entry,
      role: entry.index === phrase?.index ? ("used" as const) : undefined,
    }));
    const cells = strip.cells.map((cell, at) =>
      at < (phrase?.position ?? 0) - window ? { ...cell, role: "ahead" as const } : cell,
    );
    return { ...strip, cells, entries: first && [...first, ...(strip.entries ?? [])] };
  });
  const quoted = (symbols: readonly number[]): string =>
    symbols.length > 0 ? quote(text.spell(symbols)) : "";
  return {
    steps: [
      opening,
      ...phrases.map((phrase) => {
        const split = phrase.symbols.length - (phrase.literals ?? 0);
        const told = tell({
          ...phrase,
          copy: quoted(phrase.symbols.slice(0, split)),
          spelt: quoted(phrase.symbols.slice(split)),
        });
        return `${told} That takes ${count(phrase.bits ?? 0, "bit")}.`;
      }),
    ],
    drawing: {
      kind: "strips",
      data: { strips, hint: entries ? PHRASES_HINT : PHRASES_HINT.replace(" or the new entry", "") },
    },
    tapes: [
      {
        label: "The bits written",
        pieces: phrases.map(({ word = "", symbols }, index) => ({
          text: word || "–",
          caption: text.spell(symbols),
          step: index + 1,
        })),
      },
    ],
    ending: besideEntropy(stage, text, bits, remark),
  };
}
