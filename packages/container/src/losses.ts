import { BitloomError, formatCount, UncorrectableError } from "@bitloom/core";
import type { Finding } from "./file-reader.js";
import type { LostRange } from "./frame/place.js";

/** An error names this many ranges, and counts the rest. */
const RANGES_NAMED = 8;

/** A lost range in words. Its bounds are written as `--range` takes them. */
export function describeLoss({ start, end, reason }: LostRange): string {
  const range =
    end === undefined
      ? `an unknown amount from byte ${start} on`
      : `bytes ${start}:${end} (${formatCount(end - start)} bytes)`;
  return `lost ${range}: ${reason.replace(/\.$/, "")}.`;
}

/** Stops the output at the first loss, and reads on only so that the error can name every lost range. */
export class LossSurvey {
  readonly #named: LostRange[] = [];
  #count = 0;

  /** Whether a finding may still be decoded. */
  admits(finding: Finding): boolean {
    if (!("block" in finding) && this.#count++ < RANGES_NAMED) this.#named.push(finding);
    return this.#count === 0;
  }

  /** Throws if anything was lost. A later error in the file is a consequence, and gives way. */
  conclude(later?: { error: unknown }): void {
    if (later && (this.#count === 0 || !(later.error instanceof BitloomError))) throw later.error;
    if (this.#count === 0) return;
    const others = this.#count > RANGES_NAMED ? [`${this.#count - RANGES_NAMED} more ranges are lost.`] : [];
    throw new UncorrectableError([...this.#named.map(describeLoss), ...others].join("\n"));
  }
}

/** Passes findings on until something is lost, and then throws. */
export async function* refuseLosses(findings: AsyncIterable<Finding>): AsyncGenerator<Finding> {
  const survey = new LossSurvey();
  try {
    for await (const finding of findings) if (survey.admits(finding)) yield finding;
  } catch (error) {
    survey.conclude({ error });
  }
  survey.conclude();
}
