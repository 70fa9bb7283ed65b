import type { ReactNode } from "react";
import type { Scene } from "../scene.js";
import { LetterStrip } from "./letter-strip.js";
import { PHRASES_HINT, phraseStrip } from "./phrase-strip.js";

export function Phrases({ scene }: { readonly scene: Scene }): ReactNode {
  return (
    <>
      <LetterStrip strip={phraseStrip(scene)} />
      <p className="hint">{PHRASES_HINT}</p>
    </>
  );
}
