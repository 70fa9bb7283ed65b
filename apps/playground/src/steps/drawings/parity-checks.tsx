import type { ReactNode } from "react";
import { Scroller } from "../../parts/card.js";
import { useParam } from "../../shell/use-param.js";
import { ofKind, type Scene, soFar } from "../scene.js";

/** A codeword whose bits flip on a click, and the checks that then fail. */
export function ParityChecks({ scene }: { readonly scene: Scene }): ReactNode {
  // Before the first step, it shows the first word.
  const [{ word, checks }] = soFar(scene, "parity").slice(-1).concat(ofKind(scene.steps, "parity"));
  const [list, setList] = useParam("flip", "");
  const positions = Array.from(word.slice(0, 128), (_, index) => index + 1);
  const flipped = positions.filter((position) => list.split(" ").includes(String(position)));
  const bitAt = (position: number): number => Number(word[position - 1]) ^ Number(flipped.includes(position));
  const failing = checks.filter(({ covers }) => covers.filter(bitAt).length % 2 === 1);
  const culprit =
    failing.length > 0
      ? positions.find((position) =>
          checks.every((check) => check.covers.includes(position) === failing.includes(check)),
        )
      : undefined;
  const flip = (position: number): void =>
    setList(
      (flipped.includes(position)
        ? flipped.filter((other) => other !== position)
        : [...flipped, position]
      ).join(" "),
    );

  let verdict =
    flipped.length > 0
      ? "Every check holds: these errors made another codeword, and go unnoticed."
      : "Every check holds. Click a bit to flip it.";
  if (failing.length > 0)
    verdict = "The failing checks point at no single bit, so the damage is detected but not corrected.";
  if (culprit)
    verdict = `The failing checks point at bit ${culprit}. ${flipped.length > 1 ? "With several errors that is the wrong repair." : "Flipping it back repairs the word."}`;

  return (
    <>
      <Scroller label="The parity checks">
        <div className="cells parity">
          <small>position</small>
          {positions.map((position) => (
            <span key={position} className="blank hint">
              {position}
            </span>
          ))}
        </div>
        <div className="cells parity">
          <small>word</small>
          {positions.map((position) => (
            <button
              key={position}
              type="button"
              className={checks.some((check) => check.position === position) ? "check-bit" : undefined}
              aria-label={`Bit ${position} is ${bitAt(position)}`}
              aria-pressed={flipped.includes(position)}
              onClick={() => flip(position)}
            >
              {bitAt(position)}
            </button>
          ))}
        </div>
        {checks.map((check) => (
          <div
            key={check.position}
            className={failing.includes(check) ? "cells parity failing" : "cells parity"}
          >
            <small>check {check.position}</small>
            {positions.map((position) =>
              check.covers.includes(position) ? (
                <span key={position} className={position === culprit ? "marked" : undefined}>
                  {bitAt(position)}
                </span>
              ) : (
                <span key={position} className="blank" />
              ),
            )}
            <b>{failing.includes(check) ? "✗ odd" : "✓ even"}</b>
          </div>
        ))}
      </Scroller>
      <p className={flipped.length > 0 ? "message warning" : "message"} role="status">
        {verdict}
      </p>
    </>
  );
}
